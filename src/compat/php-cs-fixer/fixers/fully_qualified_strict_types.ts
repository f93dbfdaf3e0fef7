import shortestClassNames from '../../../../rules/php/imports/shortest-class-names.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('fully_qualified_strict_types', {
  uses: (options, others) => [
    use(
      shortestClassNames,
      {
        addImports: options.import_symbols,
        globalBackslash: options.leading_backslash_in_global_namespace,
        allowGlobalNames: others.optionsOf('global_namespace_import')?.import_classes === false,
        tags: options.phpdoc_tags,
      },
      [{ id: 'otherSpelling' }, { id: 'notImported' }],
    ),
  ],
});
