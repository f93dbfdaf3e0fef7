import forbiddenConstructs from '../../../../../../rules/php/restrictions/forbidden-constructs.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Functions.GlobalFunction', {
  warnings: true,
  uses: () => [
    // The sniff skips a function inside any braces, also those of a namespace.
    use(forbiddenConstructs, { globalFunction: true }, [
      { id: 'globalFunction', when: { isInBlock: false }, code: 'Found' },
    ]),
  ],
});
