import builtInNameCase from '../../../../../../rules/php/syntax/built-in-name-case.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Universal.Constants.UppercaseMagicConstants', {
  uses: () => [
    use(builtInNameCase, {}, [
      { id: 'magicConstant', when: ({ written }) => !/[A-Z]/.test(written), code: 'Lowercase' },
      { id: 'magicConstant', when: ({ written }) => /[A-Z]/.test(written), code: 'Mixedcase' },
    ]),
  ],
});
