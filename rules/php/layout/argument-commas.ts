import { type Call, callListeners } from '../../../src/analysis/layout/call-lists.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { isOneSpace, LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import { defineRule, message, Token, type TokenIndex } from '../../../src/rule-api.js';

interface CallFacts {
  /** What the code before the parenthesis ends in. */
  readonly callee: 'arrayItem' | 'string' | 'anonymousClass' | 'other';
}

const CALLEES: Partial<Record<Token, CallFacts['callee']>> = {
  [Token.CloseBracket]: 'arrayItem',
  [Token.String]: 'string',
  [Token.Quote]: 'string',
  [Token.Class]: 'anonymousClass',
};

export default defineRule({
  name: 'argument-commas',
  description:
    'Requires one space or a line break after each comma between arguments, and no space before it. Even spacing shows where one argument ends and the next starts.',
  language: 'php',
  messages: {
    spaceBefore: message<CallFacts>('Remove the space before `,`.'),
    leadingComma: message<CallFacts>('Put this comma right after the argument before it.'),
    afterComma: gapMessage<CallFacts>(),
  },
  example: { bad: '<?php\nship($order ,$address);\n', good: '<?php\nship($order, $address);\n' },
  create(context) {
    const { tokens } = context.document;
    const gaps = gapChecks(context);
    const breaks = new LineBreaks(context);

    const factsOf = ({ name }: Call): CallFacts => ({ callee: CALLEES[tokens.kind(name)] ?? 'other' });

    function checkComma(call: Call, comma: TokenIndex): void {
      // Before PHP 7.3 the end of a heredoc needs its line to itself.
      if (tokens.kind(comma - 1) === Token.Whitespace && tokens.kind(tokens.previous(comma)) !== Token.HeredocEnd) {
        const isBelow = tokens.startsLine(comma);
        context.report({
          at: comma,
          id: isBelow ? 'leadingComma' : 'spaceBefore',
          facts: factsOf(call),
          fix: () => (isBelow ? breaks.carryUp(comma) : breaks.join(comma, '')),
        });
      }
      if (
        isOneSpace(tokens, comma + 1) ||
        (tokens.line(tokens.next(comma)) > tokens.line(comma) && tokens.kind(comma + 1) === Token.Whitespace)
      )
        return;
      if (comma + 1 === call.closer) return;
      gaps.after(comma, 1, { id: 'afterComma', facts: factsOf(call) });
    }

    return {
      nodes: callListeners(tokens, (call) => {
        for (const { last } of call.items) {
          const next = tokens.next(last);
          if (tokens.kind(next) === Token.Comma) checkComma(call, next);
        }
      }),
    };
  },
});
