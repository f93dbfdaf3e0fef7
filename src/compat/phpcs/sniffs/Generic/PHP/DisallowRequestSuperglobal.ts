import forbiddenConstructs from '../../../../../../rules/php/restrictions/forbidden-constructs.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.PHP.DisallowRequestSuperglobal', {
  uses: () => [use(forbiddenConstructs, { requestArray: true }, [{ id: 'requestArray', code: 'Found' }])],
});
