import unusedImports from '../../../../rules/php/imports/unused-imports.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_unused_imports', {
  uses: () => [
    use(unusedImports, { anyMention: true, ownNamespace: true }, [{ id: 'unused' }, { id: 'ownNamespace' }]),
  ],
});
