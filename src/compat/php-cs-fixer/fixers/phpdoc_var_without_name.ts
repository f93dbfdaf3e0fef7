import docblockVar from '../../../../rules/php/docblocks/docblock-var.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('phpdoc_var_without_name', {
  uses: () => [use(docblockVar, { noPropertyName: true }, [{ id: 'propertyName' }])],
});
