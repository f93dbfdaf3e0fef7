import sortedImports from '../../../../../../rules/php/imports/sorted-imports.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Namespaces.AlphabeticallySortedUses', {
  properties: { caseSensitive: property.boolean(false), psr12Compatible: property.boolean(true) },
  uses: ({ caseSensitive, psr12Compatible }) => [
    use(sortedImports, { caseSensitive, functionsFirst: psr12Compatible }, [
      { id: 'notSorted', code: 'IncorrectlyOrderedUses' },
    ]),
  ],
});
