import forbiddenConstructs from '../../../../../../rules/php/restrictions/forbidden-constructs.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.PHP.InnerFunctions', {
  uses: () => [use(forbiddenConstructs, { innerFunction: true }, [{ id: 'innerFunction', code: 'NotAllowed' }])],
});
