import unusedImports from '../../../../../../rules/php/imports/unused-imports.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Namespaces.UseFromSameNamespace', {
  uses: () => [
    use(unusedImports, { ownNamespace: true, anyOwnName: true }, [
      { id: 'ownNamespace', when: { startsStatement: true }, code: 'UseFromSameNamespace' },
    ]),
  ],
});
