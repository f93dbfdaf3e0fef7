import forbiddenConstructs from '../../../../../../rules/php/restrictions/forbidden-constructs.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.PHP.BacktickOperator', {
  uses: () => [use(forbiddenConstructs, { backticks: true }, [{ id: 'backticks', code: 'Found' }])],
});
