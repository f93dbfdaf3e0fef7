import arrayIndent from '../../../../../../rules/php/layout/array-indent.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Generic.Arrays.ArrayIndent', {
  properties: { indent: property.integer(4) },
  otherCodes: ['OpenBraceIncorrect'],
  uses: ({ indent }) => [
    use(arrayIndent, { size: indent }, [
      { id: 'itemIndent', code: 'KeyIncorrect' },
      { id: 'closerIndent', code: 'CloseBraceIncorrect' },
      { id: 'closerNotAlone', code: 'CloseBraceNotNewLine' },
    ]),
  ],
});
