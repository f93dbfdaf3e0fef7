import { isComment, Token } from '../../../../../php/token-kinds.js';
import controlParentheses from '../../../../../../rules/php/layout/control-parentheses.js';
import { INDENT, indentUse } from '../../../families/indent.js';
import { defineSniff, use } from '../../../sniff.js';

const isText = (kind: Token): boolean => isComment(kind) || kind === Token.String || kind === Token.Quote;

export default defineSniff('PSR12.ControlStructures.ControlStructureSpacing', {
  properties: { indent: INDENT },
  uses: ({ indent }) => [
    use(controlParentheses, { spacesAfterOpen: 0, spacesBeforeClose: 0, split: 'own-lines' }, [
      { id: 'afterOpener', when: { isSplit: false, isBeforeComment: false }, code: 'SpacingAfterOpenBrace' },
      { id: 'beforeCloser', when: { isSplit: false }, code: 'SpaceBeforeCloseBrace' },
      { id: 'misplacedStart', code: 'FirstExpressionLine' },
      { id: 'misplacedCloser', code: 'CloseParenthesisLine' },
    ]),
    indentUse(
      {
        // On a line with no indent at all, the sniff overlooks a comment, a string and the last token of the condition.
        LineIndent: ({ part, owner }, { actual, firstToken }) =>
          owner === 'condition' &&
          part !== 'closingBracket' &&
          (actual > 0 || (part === 'item' && !isText(firstToken))),
        CloseParenthesisIndent: ({ part, owner }) => owner === 'condition' && part === 'closingBracket',
      },
      { conditions: indent },
    ),
  ],
});
