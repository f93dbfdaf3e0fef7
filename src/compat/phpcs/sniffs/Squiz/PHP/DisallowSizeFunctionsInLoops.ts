import loopConditionCall from '../../../../../../rules/php/correctness/loop-condition-call.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.PHP.DisallowSizeFunctionsInLoops', {
  uses: () => [use(loopConditionCall, { sizes: true }, [{ id: 'sizeCall', code: 'Found' }])],
});
