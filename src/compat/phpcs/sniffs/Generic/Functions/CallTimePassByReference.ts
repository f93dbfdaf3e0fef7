import forbiddenConstructs from '../../../../../../rules/php/restrictions/forbidden-constructs.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.Functions.CallTimePassByReference', {
  uses: () => [
    use(forbiddenConstructs, { callTimeReference: true }, [{ id: 'callTimeReference', code: 'NotAllowed' }]),
  ],
});
