import loopConditionCall from '../../../../../../rules/php/correctness/loop-condition-call.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.CodeAnalysis.ForLoopWithTestFunctionCall', {
  warnings: true,
  uses: () => [use(loopConditionCall, { anyInFor: true }, [{ id: 'callInFor', code: 'NotAllowed' }])],
});
