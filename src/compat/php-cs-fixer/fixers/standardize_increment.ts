import incrementStyle from '../../../../rules/php/syntax/increment-style.js';
import { Token } from '../../../php/token-kinds.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('standardize_increment', {
  uses: () => [
    use(incrementStyle, { byOne: true }, [
      {
        id: 'byOne',
        when: {
          precedes: [Token.Semicolon, Token.CloseTag, Token.CloseParen, Token.CloseBracket, Token.Comma, Token.Colon],
        },
      },
    ]),
  ],
});
