import coverageTagNames from '../../../../rules/php/docblocks/coverage-tag-names.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('php_unit_fqcn_annotation', {
  uses: () => [use(coverageTagNames, {}, [{ id: 'relative' }])],
});
