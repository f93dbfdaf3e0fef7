import sideEffects from '../../../../../../rules/php/correctness/side-effects.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR1.Files.SideEffects', {
  warnings: true,
  uses: () => [
    // The sniff does not count `const` as a declaration.
    use(sideEffects, {}, [{ id: 'declaresAndRuns', when: { onlyConst: false }, code: 'FoundWithSymbols' }]),
  ],
});
