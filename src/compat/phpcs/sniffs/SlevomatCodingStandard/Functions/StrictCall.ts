import strictArgument from '../../../../../../rules/php/correctness/strict-argument.js';
import { defineSniff, use } from '../../../sniff.js';

const FUNCTIONS = ['array_keys', 'array_search', 'base64_decode', 'in_array'];

export default defineSniff('SlevomatCodingStandard.Functions.StrictCall', {
  uses: () => [
    use(strictArgument, { onlyTrue: true }, [
      { id: 'missing', when: { name: FUNCTIONS }, code: 'StrictParameterMissing' },
      { id: 'notTrue', when: { name: FUNCTIONS, isFalse: true }, code: 'NonStrictComparison' },
    ]),
  ],
});
