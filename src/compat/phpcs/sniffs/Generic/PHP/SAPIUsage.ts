import simplerCall from '../../../../../../rules/php/syntax/simpler-call.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.PHP.SAPIUsage', {
  uses: () => [
    use(simplerCall, { ignore: [] }, [{ id: 'simpler', when: { name: 'php_sapi_name' }, code: 'FunctionFound' }]),
  ],
});
