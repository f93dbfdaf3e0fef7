import incrementStyle from '../../../../rules/php/syntax/increment-style.js';
import { Token } from '../../../php/token-kinds.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('increment_style', {
  uses: ({ style }) => [
    use(incrementStyle, { position: style === 'pre' ? 'before' : 'after' }, [
      {
        id: 'wrongSide',
        when: {
          follows: [Token.Semicolon, Token.OpenBrace, Token.CloseBrace, Token.OpenTag, Token.CloseParen],
          precedes: [Token.Semicolon, Token.CloseParen],
        },
      },
    ]),
  ],
});
