import duplicateArrayKey from '../../../../../../rules/php/correctness/duplicate-array-key/duplicate-array-key.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Universal.Arrays.DuplicateArrayKey', {
  uses: () => [
    use(duplicateArrayKey, {}, [
      { id: 'duplicate', when: { versions: 'all' }, code: 'Found' },
      { id: 'duplicate', when: { versions: 'before-8' }, code: 'FoundForPHPlt80' },
      { id: 'duplicate', when: { versions: 'from-8' }, code: 'FoundForPHPgte80' },
    ]),
  ],
});
