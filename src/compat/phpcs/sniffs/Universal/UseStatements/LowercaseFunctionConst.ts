import keywordCase from '../../../../../../rules/php/syntax/keyword-case.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Universal.UseStatements.LowercaseFunctionConst', {
  uses: () => [
    use(keywordCase, {}, [
      {
        id: 'notLowerCase',
        when: { keyword: ['function', 'const'], owner: ['import', 'importItem'] },
        code: 'NotLowercase',
      },
    ]),
  ],
});
