import forbiddenConstructs from '../../../../../../rules/php/restrictions/forbidden-constructs.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.PHP.Eval', {
  warnings: true,
  uses: () => [use(forbiddenConstructs, { eval: true }, [{ id: 'eval', code: 'Discouraged' }])],
});
