import outerCounter from '../../../../../../rules/php/correctness/outer-counter.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.CodeAnalysis.JumbledIncrementer', {
  warnings: true,
  uses: () => [use(outerCounter, {}, [{ id: 'sharedCounter', code: 'Found' }])],
});
