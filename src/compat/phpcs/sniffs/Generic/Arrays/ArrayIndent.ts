import arrayIndent from '../../../../../../rules/php/layout/array-indent.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Generic.Arrays.ArrayIndent', {
  properties: { indent: property.integer(4) },
  uses: ({ indent }) => [
    use(arrayIndent, { size: indent, opener: true, afterComment: true }, [
      { id: 'openerIndent', code: 'OpenBraceIncorrect' },
      { id: 'itemIndent', code: 'KeyIncorrect' },
      { id: 'closerIndent', code: 'CloseBraceIncorrect' },
      { id: 'closerNotAlone', code: 'CloseBraceNotNewLine' },
    ]),
  ],
});
