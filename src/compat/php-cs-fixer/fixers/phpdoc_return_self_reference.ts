import docblockTypeNames from '../../../../rules/php/docblocks/docblock-type-names.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('phpdoc_return_self_reference', {
  supports: ({ replacements }) => Object.values(replacements).every((each) => typeof each === 'string'),
  uses: ({ replacements }) => [
    use(docblockTypeNames, { returnAliases: { ...replacements } as Record<string, string> }, [{ id: 'returnAlias' }]),
  ],
});
