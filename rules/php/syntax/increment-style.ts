import { defineRule, insert, option, remove, type NodeOf, Token, type Tokens } from '../../../src/rule-api.js';

/** The tokens around the expression. */
export interface Surroundings {
  readonly follows: Token;
  readonly precedes: Token;
}

interface SideFacts extends Surroundings {
  readonly operator: string;
  readonly position: string;
  /** A statement in a block, outside any parentheses, whose variable is reached by names and indexes alone. */
  readonly isPlainStatement: boolean;
}

function isPlainStatement(tokens: Tokens, { parent, operand, first }: NodeOf<'update'>): boolean {
  if (parent!.kind !== 'expressionStatement' || !('statements' in parent!.parent!)) return false;
  for (let opener = tokens.enclosing(first); opener >= 0; opener = tokens.enclosing(opener))
    if (tokens.kind(opener) === Token.OpenParen) return false;
  for (let token = operand.first; token <= operand.last; token = tokens.next(token)) {
    const kind = tokens.kind(token);
    if (kind === Token.OpenParen || kind === Token.OpenBrace || kind === Token.Dollar) return false;
    if (kind === Token.OpenBracket) token = tokens.partner(token);
  }
  return true;
}

export default defineRule({
  name: 'increment-style',
  description:
    'Requires `++` and `--` to be on one side of their variable where the value is not used. The two forms do the same there, so a mix only makes the reader look for a difference.',
  language: 'php',
  options: {
    position: option.choice(['before', 'after', 'any'], 'before', 'Where the operator goes.', { noOpinion: 'any' }),
    byOne: option.boolean(
      false,
      'Also reports `+= 1` and `-= 1`. There is no fix, since `++` and `--` treat strings and `null` differently.',
    ),
  },
  messages: {
    wrongSide: ({ operator, position }: SideFacts) => `Put \`${operator}\` ${position} the variable.`,
    byOne: ({ sign }: { sign: string; precedes: Token }) => `Write \`${sign}${sign}\`, not \`${sign}= 1\`.`,
  },
  example: { bad: '<?php\n$visits++;\n', good: '<?php\n++$visits;\n' },
  create: ({ document, document: { tokens }, options: { position, byOne }, report }) => ({
    nodes: {
      update(node) {
        const { operator, operatorToken, prefix, first, last, parent } = node;
        if (position === 'any' || prefix === (position === 'before')) return;
        if (parent!.kind === 'for' ? parent!.test.at(-1) === node : parent!.kind !== 'expressionStatement') return;
        const [follows, precedes] = [tokens.kind(tokens.previous(first)), tokens.kind(tokens.next(last))];
        report({
          at: operatorToken,
          id: 'wrongSide',
          facts: { operator, position, follows, precedes, isPlainStatement: isPlainStatement(tokens, node) },
          fix: () =>
            prefix
              ? [
                  remove({ start: tokens.start(first), end: tokens.gapAfter(first).end }),
                  insert(tokens.end(last), operator),
                ]
              : [
                  insert(tokens.start(first), operator),
                  remove({ start: tokens.gapBefore(last).start, end: tokens.end(last) }),
                ],
        });
      },
      assign({ operator, operatorToken, right }) {
        if (!byOne || (operator !== '+=' && operator !== '-=') || document.text(right) !== '1') return;
        const facts = { sign: operator[0], precedes: tokens.kind(tokens.next(right.last)) };
        report({ at: operatorToken, id: 'byOne', facts });
      },
    },
  }),
});
