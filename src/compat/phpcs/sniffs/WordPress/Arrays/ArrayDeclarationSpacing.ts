import multiLineArray from '../../../../../../rules/php/layout/multi-line-array.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('WordPress.Arrays.ArrayDeclarationSpacing', {
  properties: { allow_single_item_single_line_associative_arrays: property.boolean(true) },
  uses: ({ allow_single_item_single_line_associative_arrays: allowsOne }) => [
    use(multiLineArray, { spanningItems: true, keyedOnOneLine: allowsOne ? 'single-item' : 'none' }, [
      { id: 'keyedOnOneLine', code: 'AssociativeArrayFound' },
      { id: 'firstItemBeside', code: 'ArrayItemNoNewLine' },
      { id: 'sharedLine', code: 'ArrayItemNoNewLine' },
    ]),
  ],
});
