import oneImportPerStatement from '../../../../rules/php/imports/one-import-per-statement.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('single_import_per_statement', {
  uses: ({ group_to_single_imports: splitsGroups }) => [
    use(oneImportPerStatement, { allowGroups: !splitsGroups }, [{ id: 'severalImports' }]),
  ],
});
