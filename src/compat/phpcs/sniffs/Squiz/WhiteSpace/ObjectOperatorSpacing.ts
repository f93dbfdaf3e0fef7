import memberAccessSpacing from '../../../../../../rules/php/layout/member-access-spacing.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Squiz.WhiteSpace.ObjectOperatorSpacing', {
  properties: { ignoreNewlines: property.boolean(false) },
  uses: ({ ignoreNewlines }) => [
    use(memberAccessSpacing, { mayBreak: ignoreNewlines, classMayBreak: true }, [
      { id: 'beforeOperator', code: 'Before' },
      { id: 'afterOperator', code: 'After' },
    ]),
  ],
});
