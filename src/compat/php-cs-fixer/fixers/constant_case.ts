import literalCase from '../../../../rules/php/syntax/literal-case.js';
import typeCase from '../../../../rules/php/syntax/type-case.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('constant_case', {
  uses: (options) => [
    use(literalCase, { case: options.case }, [
      { id: 'wrongCase', when: { isQualified: false, looksLikeEnumCase: false } },
    ]),
    use(
      typeCase,
      {},
      options.case === 'lower' ? [{ id: 'notLowerCase', when: { type: ['true', 'false', 'null'] } }] : [],
    ),
  ],
});
