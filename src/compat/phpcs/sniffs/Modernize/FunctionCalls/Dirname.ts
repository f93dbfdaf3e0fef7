import dirnameCall from '../../../../../../rules/php/syntax/dirname-call.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Modernize.FunctionCalls.Dirname', {
  uses: () => [
    use(dirnameCall, {}, [
      { id: 'fileConstant', code: 'FileConstant' },
      { id: 'nested', code: 'Nested' },
    ]),
  ],
});
