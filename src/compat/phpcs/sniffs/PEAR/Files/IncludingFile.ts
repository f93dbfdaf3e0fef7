import constructParentheses from '../../../../../../rules/php/syntax/construct-parentheses.js';
import includeKeyword from '../../../../../../rules/php/syntax/include-keyword.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PEAR.Files.IncludingFile', {
  uses: () => [
    use(constructParentheses, { includes: true }, [
      { id: 'needlessParentheses', when: ({ keyword }) => keyword !== 'echo', code: 'BracketsNotRequired' },
    ]),
    use(includeKeyword, { keyword: 'by-condition' }, [
      { id: 'conditional', when: { wanted: 'include' }, code: 'UseInclude' },
      { id: 'conditional', when: { wanted: 'include_once' }, code: 'UseIncludeOnce' },
      { id: 'unconditional', when: { wanted: 'require' }, code: 'UseRequire' },
      { id: 'unconditional', when: { wanted: 'require_once' }, code: 'UseRequireOnce' },
    ]),
  ],
});
