import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import { defineRule, type Edit, insert, quote, remove, Token, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'operator-placement',
  description:
    'Requires the operator to start the new line where an expression is split: binary operators, the `=>` of an arrow function, and both `?` and `:` of a ternary. A leading operator shows at once how the line continues the one above.',
  language: 'php',
  messages: {
    trailingOperator: ({ operator }: { operator: string }) => `Move ${quote(operator)} to the start of the next line.`,
    halfSplitTernary: () => 'Start a line with both `?` and `:` once a ternary is split.',
  },
  example: { bad: '<?php\n$sum = $goods +\n    $postage;\n', good: '<?php\n$sum = $goods\n    + $postage;\n' },
  create(context) {
    const {
      document: { tokens },
      report,
    } = context;
    const breaksAfter = (token: TokenIndex): boolean => tokens.line(tokens.next(token)) > tokens.line(token);
    const breaksBefore = (token: TokenIndex): boolean => tokens.endLine(tokens.previous(token)) < tokens.line(token);

    function moveDown(first: TokenIndex, last: TokenIndex): Edit[] {
      return [
        remove({ start: tokens.gapBefore(first).start, end: tokens.end(last) }),
        insert(tokens.start(tokens.next(last)), `${tokens.text(first, last)} `),
      ];
    }

    function check(first: TokenIndex, last: TokenIndex = first): void {
      // The old heredoc syntax leaves no room for anything after the closing label.
      if (!breaksAfter(last) || breaksBefore(first) || tokens.kind(tokens.next(last)) === Token.HeredocStart) return;
      report({
        at: tokens.span(first, last),
        id: 'trailingOperator',
        facts: { operator: tokens.text(first, last) },
        fix: () => moveDown(first, last),
      });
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
            id: 'halfSplitTernary',
            fix: () => new LineBreaks(context).before(joined, split),
          });
        },
      },
    };
  },
});
