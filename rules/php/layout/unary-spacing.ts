import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import {
  defineRule,
  each,
  isKind,
  type NodeOf,
  option,
  Token,
  type TokenIndex,
  type Tokens,
} from '../../../src/rule-api.js';

/** A variable, the name of a member, class or function, or the end of an index. Not `self` or the like. */
function isNameOrIndex(tokens: Tokens, token: TokenIndex): boolean {
  const kind = tokens.kind(token);
  if (kind === Token.Identifier)
    return (
      !/^(?:self|parent|static)$/i.test(tokens.text(token)) || tokens.kind(tokens.next(token)) !== Token.DoubleColon
    );
  return kind === Token.Variable || kind === Token.QualifiedName || kind === Token.CloseBracket;
}

export default defineRule({
  name: 'unary-spacing',
  description:
    'Forbids a space between a unary operator, such as `++` or `!`, and its operand. With a space it can be misread as an operator between two values. The space after `!` can be required instead.',
  language: 'php',
  options: {
    afterNot: option.choice(['none', 'space', 'any'], 'none', 'What follows `!`.', { noOpinion: 'any' }),
    notSpaces: option.integer(1, 'The number of spaces after `!`, where `afterNot` is `space`.'),
    beforeNot: option.boolean(false, 'Requires a space before `!`, even after an opening parenthesis.'),
    signs: option.boolean(true, 'Also checks `-`, `+`, `~` and `@`.'),
    mayBreak: option.boolean(false, 'Allows a line break after `!`.'),
    allowCommentAfterNot: option.boolean(
      true,
      'Allows a comment between `!` and its operand, where `afterNot` is set.',
    ),
    allowCommentAtIncrement: option.boolean(true, 'Allows a comment between `++` or `--` and its operand.'),
    references: option.boolean(false, 'Also checks the `&` of a reference, and `...`.'),
  },
  messages: {
    besideIncrement: gapMessage<{ besideName: boolean }>(),
    beforeNot: gapMessage(),
    afterNot: gapMessage<{ commentFollows: boolean }>(),
    afterSign: gapMessage(),
    afterReference: gapMessage(),
  },
  example: { bad: '<?php\n$visits ++;\n', good: '<?php\n$visits++;\n' },
  create(context) {
    const { document, options } = context;
    const { tokens } = document;
    const { before, after } = gapChecks(context);

    function checkNot({ first, parent }: NodeOf<'unary'>): void {
      const isDoubled = parent!.kind === 'unary' && parent!.operator === '!';
      if (options.beforeNot && !isDoubled && tokens.kind(first - 1) !== Token.Whitespace)
        before(first, 1, { id: 'beforeNot' });
      if (options.afterNot === 'any' || (options.beforeNot && tokens.kind(first + 1) === Token.Not)) return;
      after(first, options.afterNot === 'space' ? options.notSpaces : 0, {
        id: 'afterNot',
        facts: () => ({ commentFollows: tokens.nextVisible(first) !== tokens.next(first) }),
        mayBreak: options.mayBreak,
        mayNotHoldComment: !options.allowCommentAfterNot,
      });
    }

    function checkReference(sign: TokenIndex): void {
      if (tokens.kind(sign + 1) !== Token.Whitespace) return;
      const owner = document.ownerOf(sign);
      if (isKind(owner, 'reference', 'parameter', 'argument', 'entry', 'function', 'method'))
        after(sign, 0, { id: 'afterReference' });
    }

    return {
      tokens: each(options.references ? [Token.Ampersand, Token.Ellipsis] : [], checkReference),
      nodes: {
        update({ prefix, operatorToken }) {
          const neighbour = prefix ? tokens.next(operatorToken) : tokens.previous(operatorToken);
          (prefix ? after : before)(operatorToken, 0, {
            id: 'besideIncrement',
            facts: () => ({ besideName: isNameOrIndex(tokens, neighbour) }),
            mayNotHoldComment: !options.allowCommentAtIncrement,
          });
        },
        unary(node) {
          if (node.operator === '!') return checkNot(node);
          if (!options.signs || tokens.kind(node.first + 1) !== Token.Whitespace) return;
          // Without the space, `- -$n` would be a decrement.
          if (!tokens.text(node.operand.first).startsWith(node.operator)) after(node.first, 0, { id: 'afterSign' });
        },
      },
    };
  },
});
