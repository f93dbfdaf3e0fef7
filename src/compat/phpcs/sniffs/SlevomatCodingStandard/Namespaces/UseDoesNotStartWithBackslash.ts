import importBackslash from '../../../../../../rules/php/imports/import-backslash.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Namespaces.UseDoesNotStartWithBackslash', {
  uses: () => [
    use(importBackslash, {}, [
      { id: 'leadingBackslash', when: { isFirstInList: true }, code: 'UseStartsWithBackslash' },
    ]),
  ],
});
