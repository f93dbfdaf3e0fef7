import duplicateClass from '../../../../../../rules/php/correctness/duplicate-class.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.Classes.DuplicateClassName', {
  warnings: true,
  uses: () => [
    use(duplicateClass, {}, [
      { id: 'inThisFile', code: 'Found' },
      { id: 'inOtherFile', code: 'Found' },
    ]),
  ],
});
