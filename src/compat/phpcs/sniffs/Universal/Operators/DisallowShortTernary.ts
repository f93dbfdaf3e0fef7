import forbiddenConstructs from '../../../../../../rules/php/restrictions/forbidden-constructs.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Universal.Operators.DisallowShortTernary', {
  uses: () => [use(forbiddenConstructs, { shortTernary: true }, [{ id: 'shortTernary', code: 'Found' }])],
});
