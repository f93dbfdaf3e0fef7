import unconditionalIf from '../../../../../../rules/php/correctness/unconditional-if.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.CodeAnalysis.UnconditionalIfStatement', {
  warnings: true,
  uses: () => [use(unconditionalIf, {}, [{ id: 'constantCondition', code: 'Found' }])],
});
