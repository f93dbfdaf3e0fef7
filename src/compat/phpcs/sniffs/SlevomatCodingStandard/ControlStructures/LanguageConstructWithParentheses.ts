import constructParentheses from '../../../../../../rules/php/syntax/construct-parentheses.js';
import needlessParentheses from '../../../../../../rules/php/syntax/needless-parentheses.js';
import { Token } from '../../../../../php/token-kinds.js';
import { defineSniff, use } from '../../../sniff.js';

const ENDS = [Token.Semicolon, Token.CloseParen, Token.CloseBracket];

export default defineSniff('SlevomatCodingStandard.ControlStructures.LanguageConstructWithParentheses', {
  uses: () => [
    use(needlessParentheses, { places: ['break', 'continue', 'output', 'return', 'yield', 'yield-from', 'other'] }, [
      {
        id: 'needless',
        when: {
          keyword: ['break', 'continue', 'echo', 'print', 'return', 'throw', 'yield', 'yieldFrom', 'exit'],
          precedes: ENDS,
        },
        code: 'UsedWithParentheses',
      },
    ]),
    use(constructParentheses, { includes: true }, [
      {
        id: 'needlessParentheses',
        when: ({ keyword, isWhole, precedes }) => keyword !== 'echo' && isWhole && ENDS.includes(precedes),
        code: 'UsedWithParentheses',
      },
    ]),
  ],
});
