import { defineRule, insert, option, remove } from '../../../src/rule-api.js';

export default defineRule({
  name: 'new-parentheses',
  description: 'Puts parentheses after the class of a `new`, even with no arguments.',
  language: 'php',
  options: { bareAnonymous: option.boolean(false, 'An anonymous class with no arguments goes without them.') },
  example: { bad: '<?php\n$cart = new Cart;\n', good: '<?php\n$cart = new Cart();\n' },
  phpcs: { 'PSR12.Classes.ClassInstantiation': {} },
  create: ({ document: { tokens }, options, report }) => ({
    nodes: {
      new({ first, class: subject, arguments: list }) {
        if (subject.kind === 'class') {
          const opener = tokens.next(subject.keyword);
          const closer = tokens.nextVisible(opener);
          if (!options.bareAnonymous || tokens.text(opener) !== '(' || tokens.partner(opener) !== closer) return;
          report({
            at: tokens.span(opener, closer),
            message: 'Remove the empty parentheses of this anonymous class.',
            fix: () => remove({ start: tokens.gapBefore(opener).start, end: tokens.end(closer) }),
          });
        } else if (!list) {
          report({
            at: first,
            message: 'Put `()` after the class of this `new`.',
            phpcs: subject.kind === 'parenthesized' ? undefined : 'PSR12.Classes.ClassInstantiation.MissingParentheses',
            fix: () => insert(tokens.end(subject.last), '()'),
          });
        }
      },
    },
  }),
});
