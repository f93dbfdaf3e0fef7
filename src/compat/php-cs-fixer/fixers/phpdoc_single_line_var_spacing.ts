import docblockVar from '../../../../rules/php/docblocks/docblock-var.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('phpdoc_single_line_var_spacing', {
  uses: () => [use(docblockVar, { spacing: true }, [{ id: 'spacing' }])],
});
