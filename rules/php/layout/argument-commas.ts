import { defineRule, Token, type TokenIndex } from '../../../src/rule-api.js';
import { isOneSpace, LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';
import { type Call, callListeners } from '../../../src/analysis/layout/call-lists.js';

const SNIFF = 'Generic.Functions.FunctionCallArgumentSpacing';

export default defineRule({
  name: 'argument-commas',
  description: 'Puts one space or a line break after each comma between arguments, and no space before it.',
  language: 'php',
  example: { bad: '<?php\nship($order ,$address);\n', good: '<?php\nship($order, $address);\n' },
  phpcs: { [SNIFF]: {} },
  create(context) {
    const { tokens } = context.document;
    const gaps = gapChecks(context);
    const breaks = new LineBreaks(context);

    function codeFor({ name }: Call, code: string): string | undefined {
      const kind = tokens.kind(name);
      return kind === Token.CloseBracket || kind === Token.String || kind === Token.Class
        ? undefined
        : `${SNIFF}.${code}`;
    }

    function checkComma(call: Call, comma: TokenIndex): void {
      // Before PHP 7.3 the end of a heredoc needs its line to itself.
      if (tokens.kind(comma - 1) === Token.Whitespace && tokens.kind(tokens.previous(comma)) !== Token.HeredocEnd) {
        const isBelow = tokens.startsLine(comma);
        context.report({
          at: comma,
          message: isBelow ? 'Put this comma right after the argument before it.' : 'Remove the space before `,`.',
          phpcs: codeFor(call, 'SpaceBeforeComma'),
          fix: () => (isBelow ? breaks.carryUp(comma) : breaks.join(comma, '')),
        });
      }
      if (
        isOneSpace(tokens, comma + 1) ||
        (tokens.line(tokens.next(comma)) > tokens.line(comma) && tokens.kind(comma + 1) === Token.Whitespace)
      )
        return;
      if (tokens.nextVisible(comma) === call.closer) return;
      gaps.after(comma, 1, {
        phpcs: (found) => codeFor(call, found === '' ? 'NoSpaceAfterComma' : 'TooMuchSpaceAfterComma'),
      });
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
