import docblockVar from '../../../../rules/php/docblocks/docblock-var.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('phpdoc_var_annotation_correct_order', {
  uses: () => [use(docblockVar, { typeFirst: true }, [{ id: 'nameFirst' }])],
});
