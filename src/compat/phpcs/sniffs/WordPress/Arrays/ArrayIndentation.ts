import arrayBlockIndent from '../../../../../../rules/php/layout/array-block-indent.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('WordPress.Arrays.ArrayIndentation', {
  properties: { tabIndent: property.boolean(true) },
  uses: ({ tabIndent }) => [
    use(arrayBlockIndent, { tabs: tabIndent }, [
      { id: 'itemIndent', code: 'ItemNotAligned' },
      { id: 'laterLines', code: 'MultiLineArrayItemNotAligned' },
      { id: 'commaIndent', code: 'MultiLineArrayItemCommaNotAligned' },
      { id: 'closerIndent', code: 'CloseBraceNotAligned' },
      { id: 'closerNotAlone', code: 'CloseBraceNotAligned' },
    ]),
  ],
});
