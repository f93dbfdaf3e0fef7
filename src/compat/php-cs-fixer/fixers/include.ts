import keywordSpacing from '../../../../rules/php/layout/keyword-spacing.js';
import constructParentheses from '../../../../rules/php/syntax/construct-parentheses.js';
import { Token } from '../../../php/token-kinds.js';
import { defineFixer, use } from '../fixer.js';

const KEYWORDS = ['include', 'include_once', 'require', 'require_once'];

export default defineFixer('include', {
  uses: (_, others) => [
    use(constructParentheses, { includes: true, echo: false }, [
      {
        id: 'needlessParentheses',
        when: { isWhole: true, precedes: [Token.Semicolon, Token.CloseTag, Token.CloseBracket] },
      },
    ]),
    use(
      keywordSpacing,
      { after: KEYWORDS },
      others.optionsOf('single_space_around_construct')
        ? []
        : [{ id: 'afterKeyword', when: ({ neighbour }) => !/^[(/#]/.test(neighbour) }],
    ),
  ],
});
