import { defineRule, type NodeOf, option, Token } from '../../../src/rule-api.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';

const STEPS = 'Generic.WhiteSpace.IncrementDecrementSpacing';
const NOT = 'Generic.Formatting.SpaceAfterNot';

export default defineRule({
  name: 'unary-spacing',
  description: 'Keeps `++`, `--` and the other unary operators against their operand.',
  language: 'php',
  options: {
    afterNot: option.choice(['none', 'space', 'any'], 'none', 'What follows `!`.'),
    beforeNot: option.boolean(false, 'Asks for a space before `!`, even after an opening parenthesis.'),
    signs: option.boolean(true, 'Also checks `-`, `+`, `~` and `@`.'),
    mayBreak: option.boolean(false, 'A line break may follow `!`.'),
  },
  example: { bad: '<?php\n$visits ++;\n', good: '<?php\n$visits++;\n' },
  phpcs: {
    [NOT]: {
      options: { afterNot: 'space' },
      properties: {
        spacing: (value) => ({ afterNot: Number(value) === 0 ? ('none' as const) : ('space' as const) }),
        ignoreNewlines: 'mayBreak',
      },
    },
    [STEPS]: { options: { signs: false } },
  },
  create(context) {
    const {
      document: { tokens },
      options,
    } = context;
    const { before, after } = gapChecks(context);

    function checkNot({ first, parent }: NodeOf<'unary'>): void {
      const isDoubled = parent!.kind === 'unary' && parent!.operator === '!';
      if (options.beforeNot && !isDoubled && tokens.kind(first - 1) !== Token.Whitespace) before(first, 1);
      if (options.afterNot === 'any' || (options.beforeNot && tokens.kind(first + 1) === Token.Not)) return;
      after(first, options.afterNot === 'space' ? 1 : 0, { mayBreak: options.mayBreak, phpcs: `${NOT}.Incorrect` });
    }

    return {
      nodes: {
        update({ prefix, operator, operatorToken }) {
          // PHP_CodeSniffer looks no further than for a variable beside the operator.
          const neighbour = prefix ? tokens.next(operatorToken) : tokens.previous(operatorToken);
          const code = `${STEPS}.SpaceAfter${operator === '++' ? 'Increment' : 'Decrement'}`;
          (prefix ? after : before)(operatorToken, 0, {
            phpcs: tokens.kind(neighbour) === Token.Variable ? code : undefined,
          });
        },
        unary(node) {
          if (node.operator === '!') return checkNot(node);
          if (!options.signs || tokens.kind(node.first + 1) !== Token.Whitespace) return;
          // Closed up, `- -$n` would be a decrement.
          if (!tokens.text(node.operand.first).startsWith(node.operator)) after(node.first, 0);
        },
      },
    };
  },
});
