import defaultParametersLast from '../../../../../../rules/php/correctness/default-parameters-last.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PEAR.Functions.ValidDefaultValue', {
  uses: () => [
    // The sniff accepts `Type $name = null` in any position.
    use(defaultParametersLast, {}, [
      { id: 'requiredAfterOptional', when: { afterNullableOnly: false }, code: 'NotAtEnd' },
    ]),
  ],
});
