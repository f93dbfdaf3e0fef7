import forbiddenConstructs from '../../../../../../rules/php/restrictions/forbidden-constructs.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.PHP.DisallowInlineIf', {
  uses: () => [use(forbiddenConstructs, { ternary: true }, [{ id: 'ternary', code: 'Found' }])],
});
