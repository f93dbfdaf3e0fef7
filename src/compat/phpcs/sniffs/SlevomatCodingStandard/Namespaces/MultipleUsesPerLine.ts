import oneImportPerStatement from '../../../../../../rules/php/imports/one-import-per-statement.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Namespaces.MultipleUsesPerLine', {
  uses: () => [
    use(oneImportPerStatement, { allowGroups: false }, [
      { id: 'severalImports', when: { hasCommaOnLine: true }, code: 'MultipleUsesPerLine' },
    ]),
  ],
});
