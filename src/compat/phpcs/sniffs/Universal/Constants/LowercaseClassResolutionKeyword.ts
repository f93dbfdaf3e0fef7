import keywordCase from '../../../../../../rules/php/syntax/keyword-case.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Universal.Constants.LowercaseClassResolutionKeyword', {
  uses: () => [
    use(keywordCase, {}, [
      { id: 'notLowerCase', when: { owner: 'staticFetch', written: 'CLASS' }, code: 'Uppercase' },
      {
        id: 'notLowerCase',
        when: ({ owner, keyword, written }) => owner === 'staticFetch' && keyword === 'class' && written !== 'CLASS',
        code: 'Mixedcase',
      },
    ]),
  ],
});
