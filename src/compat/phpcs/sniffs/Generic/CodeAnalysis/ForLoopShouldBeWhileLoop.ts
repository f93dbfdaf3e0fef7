import forAsWhile from '../../../../../../rules/php/syntax/for-as-while.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.CodeAnalysis.ForLoopShouldBeWhileLoop', {
  warnings: true,
  uses: () => [use(forAsWhile, {}, [{ id: 'onlyCondition', code: 'CanSimplify' }])],
});
