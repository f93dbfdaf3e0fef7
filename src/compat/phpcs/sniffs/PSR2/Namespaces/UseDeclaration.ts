import importSpacing from '../../../../../../rules/php/imports/import-spacing.js';
import oneImportPerStatement from '../../../../../../rules/php/imports/one-import-per-statement.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR2.Namespaces.UseDeclaration', {
  otherCodes: ['UseBeforeNamespace'],
  uses: () => [
    use(importSpacing, {}, [
      { id: 'afterUse', code: 'SpaceAfterUse' },
      { id: 'afterLastImport', code: 'SpaceAfterLastUse' },
    ]),
    use(oneImportPerStatement, { allowGroups: false }, [{ id: 'severalImports', code: 'MultipleDeclarations' }]),
  ],
});
