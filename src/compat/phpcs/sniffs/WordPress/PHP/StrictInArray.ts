import strictArgument from '../../../../../../rules/php/correctness/strict-argument.js';
import { defineSniff, use } from '../../../sniff.js';

const SEARCHES = ['array_keys', 'array_search', 'in_array'];

export default defineSniff('WordPress.PHP.StrictInArray', {
  warnings: true,
  uses: () => [
    use(strictArgument, { onlyTrue: true }, [
      { id: 'missing', when: { name: SEARCHES }, code: 'MissingTrueStrict' },
      { id: 'notTrue', when: { name: SEARCHES, isFalse: false }, code: 'MissingTrueStrict' },
      { id: 'notTrue', when: { name: SEARCHES, isFalse: true }, code: 'FoundNonStrictFalse' },
    ]),
  ],
});
