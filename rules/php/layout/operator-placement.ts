import { defineRule, type Edit, insert, quote, remove, Token, type TokenIndex } from '../../../src/rule-api.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';

export default defineRule({
  name: 'operator-placement',
  description:
    'Where an expression is split at an operator, starts the new line with it: binary operators, the `=>` of an arrow function, and both `?` and `:` of a ternary.',
  language: 'php',
  example: { bad: '<?php\n$sum = $goods +\n    $postage;\n', good: '<?php\n$sum = $goods\n    + $postage;\n' },
  create(context) {
    const {
      document: { tokens },
      report,
    } = context;
    const breaksAfter = (token: TokenIndex): boolean => tokens.line(tokens.next(token)) > tokens.line(token);
    const breaksBefore = (token: TokenIndex): boolean => tokens.endLine(tokens.previous(token)) < tokens.line(token);

    function carryDown(first: TokenIndex, last: TokenIndex): Edit[] {
      return [
        remove({ start: tokens.gapBefore(first).start, end: tokens.end(last) }),
        insert(tokens.start(tokens.next(last)), `${tokens.text(first, last)} `),
      ];
    }

    function check(first: TokenIndex, last: TokenIndex = first): void {
      // The old heredoc syntax leaves no room for anything after the closing label.
      if (!breaksAfter(last) || breaksBefore(first) || tokens.kind(tokens.next(last)) === Token.HeredocStart) return;
      const message = `Move ${quote(tokens.text(first, last))} to the start of the next line.`;
      report({ at: tokens.span(first, last), message, fix: () => carryDown(first, last) });
    }

    return {
      nodes: {
        binary: ({ operatorToken }) => check(operatorToken),
        arrowFunction: ({ body }) => check(tokens.previous(body.first)),
        ternary({ question, colon, then }) {
          if (!then) return check(question, colon);
          const [split, joined] = breaksBefore(question) ? [question, colon] : [colon, question];
          if (breaksAfter(question) || breaksAfter(colon)) return [question, colon].forEach((each) => check(each));
          if (!breaksBefore(split) || breaksBefore(joined)) return;
          report({
            at: joined,
            message: 'Start a line with both `?` and `:` once a ternary is split.',
            fix: () => new LineBreaks(context).before(joined, split),
          });
        },
      },
    };
  },
});
