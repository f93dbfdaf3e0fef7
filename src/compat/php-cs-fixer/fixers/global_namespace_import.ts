import globalNameImports from '../../../../rules/php/imports/global-name-imports.js';
import { defineFixer, use } from '../fixer.js';

const styleFor = (imports: boolean | null): 'any' | 'import' | 'backslash' =>
  imports === null ? 'any' : imports ? 'import' : 'backslash';

export default defineFixer('global_namespace_import', {
  uses: (options) => [
    use(
      globalNameImports,
      {
        classes: styleFor(options.import_classes),
        functions: styleFor(options.import_functions),
        constants: styleFor(options.import_constants),
      },
      [{ id: 'wantsImport' }, { id: 'wantsBackslash' }],
    ),
  ],
});
