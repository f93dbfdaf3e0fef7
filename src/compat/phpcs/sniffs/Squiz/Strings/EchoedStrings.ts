import constructParentheses from '../../../../../../rules/php/syntax/construct-parentheses.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Strings.EchoedStrings', {
  uses: () => [
    use(constructParentheses, { echo: true }, [
      { id: 'needlessParentheses', when: { keyword: 'echo' }, code: 'HasBracket' },
    ]),
  ],
});
