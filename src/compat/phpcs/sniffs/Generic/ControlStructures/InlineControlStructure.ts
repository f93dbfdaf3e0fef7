import bracesRequired from '../../../../../../rules/php/syntax/braces-required.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Generic.ControlStructures.InlineControlStructure', {
  properties: { error: property.boolean(true) },
  warnings: ['Discouraged'],
  uses: ({ error }) => [
    use(bracesRequired, { advisory: !error }, [
      {
        id: 'missingBraces',
        when: { isSemicolon: false, isElseIf: false },
        code: error ? 'NotAllowed' : 'Discouraged',
      },
    ]),
  ],
  settingsFor: ({ advisory }) => ({ error: String(!advisory) }),
});
