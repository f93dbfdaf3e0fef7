import forbiddenConstructs from '../../../../../../rules/php/restrictions/forbidden-constructs.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.PHP.DiscourageGoto', {
  warnings: true,
  uses: () => [use(forbiddenConstructs, { goto: true }, [{ id: 'goto', code: 'Found' }])],
});
