import unreachableCode from '../../../../../../rules/php/correctness/unreachable-code.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.PHP.NonExecutableCode', {
  warnings: true,
  uses: () => [
    use(unreachableCode, { eachLine: true, finalReturn: true }, [
      { id: 'unreachable', code: 'Unreachable' },
      { id: 'needlessReturn', code: 'ReturnNotRequired' },
    ]),
  ],
});
