import keywordCase from '../../../../../../rules/php/syntax/keyword-case.js';
import typeCase from '../../../../../../rules/php/syntax/type-case.js';
import { defineSniff, use } from '../../../sniff.js';

/** The sniff overlooks `__halt_compiler`, `::class` and the `function` or `const` of an import. */
const isOverlooked = (keyword: string, owner: string): boolean =>
  keyword === '__halt_compiler' ||
  (keyword === 'class' && owner === 'staticFetch') ||
  ((keyword === 'function' || keyword === 'const') && (owner === 'import' || owner === 'importItem'));

export default defineSniff('Generic.PHP.LowerCaseKeyword', {
  uses: () => [
    use(keywordCase, {}, [
      {
        id: 'notLowerCase',
        when: ({ keyword, owner }) => !isOverlooked(keyword, owner),
        code: 'Found',
      },
    ]),
    use(typeCase, {}, [
      { id: 'notLowerCase', when: { type: ['callable', 'self', 'parent', 'static'] }, code: 'Found' },
    ]),
  ],
});
