import { defineRule, message, insert, option, remove } from '../../../src/rule-api.js';

export default defineRule({
  name: 'new-parentheses',
  description:
    'Requires parentheses after the class of a `new`, even with no arguments. It then looks like every other call of a constructor.',
  language: 'php',
  options: { bareAnonymous: option.boolean(false, 'An anonymous class with no arguments must not have them.') },
  messages: {
    emptyParentheses: () => 'Remove the empty parentheses of this anonymous class.',
    missingParentheses: message<{ isExpression: boolean }>('Put `()` after the class of this `new`.'),
  },
  example: { bad: '<?php\n$cart = new Cart;\n', good: '<?php\n$cart = new Cart();\n' },
  create: ({ document: { tokens }, options, report }) => ({
    nodes: {
      new({ first, class: subject, arguments: list }) {
        if (subject.kind === 'class') {
          const opener = tokens.next(subject.keyword);
          const closer = tokens.nextVisible(opener);
          if (!options.bareAnonymous || tokens.text(opener) !== '(' || tokens.partner(opener) !== closer) return;
          report({
            at: tokens.span(opener, closer),
            id: 'emptyParentheses',
            fix: () => remove({ start: tokens.gapBefore(opener).start, end: tokens.end(closer) }),
          });
        } else if (!list) {
          report({
            at: first,
            id: 'missingParentheses',
            facts: { isExpression: subject.kind === 'parenthesized' },
            fix: () => insert(tokens.end(subject.last), '()'),
          });
        }
      },
    },
  }),
});
