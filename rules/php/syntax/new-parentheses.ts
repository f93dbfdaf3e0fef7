import { defineRule, message, insert, isKind, option, remove } from '../../../src/rule-api.js';

export default defineRule({
  name: 'new-parentheses',
  description:
    'Requires parentheses after the class of a `new`, even with no arguments. It then looks like every other call of a constructor.',
  language: 'php',
  options: {
    bareAnonymous: option.boolean(false, 'An anonymous class with no arguments must not have them.'),
    anonymous: option.boolean(false, 'An anonymous class must have them too.'),
    bareNamed: option.boolean(false, 'Any other class with no arguments must not have them.'),
  },
  messages: {
    emptyParentheses: () => 'Remove the empty parentheses of this anonymous class.',
    needlessParentheses: message<{ isExpression: boolean; isOnLineOfNew: boolean }>(
      'Remove the empty parentheses of this `new`.',
    ),
    bareAnonymous: () => 'Put `()` after `new class`.',
    missingParentheses: message<{ isExpression: boolean }>('Put `()` after the class of this `new`.'),
  },
  example: { bad: '<?php\n$cart = new Cart;\n', good: '<?php\n$cart = new Cart();\n' },
  create: ({ document: { tokens }, options, report }) => ({
    nodes: {
      new(node) {
        const { first, class: subject, arguments: list, parent } = node;
        const isExpression = subject.kind === 'parenthesized';
        if (subject.kind === 'class') {
          const opener = tokens.next(subject.keyword);
          const closer = tokens.nextVisible(opener);
          if (options.anonymous && tokens.text(opener) !== '(') {
            const at = subject.keyword;
            return report({ at, id: 'bareAnonymous', fix: () => insert(tokens.end(at), '()') });
          }
          if (!options.bareAnonymous || tokens.text(opener) !== '(' || tokens.partner(opener) !== closer) return;
          report({
            at: tokens.span(opener, closer),
            id: 'emptyParentheses',
            fix: () => remove({ start: tokens.gapBefore(opener).start, end: tokens.end(closer) }),
          });
        } else if (options.bareNamed) {
          if (!list || tokens.nextVisible(list.first) !== list.last) return;
          // `new Cart()->total()` needs them.
          if (isKind(parent, 'propertyFetch', 'staticFetch', 'offset', 'call') && parent.first === first) return;
          report({
            at: list,
            id: 'needlessParentheses',
            facts: { isExpression, isOnLineOfNew: tokens.line(first) === tokens.line(list.first) },
            fix: () => remove({ start: tokens.gapBefore(list.first).start, end: tokens.end(list.last) }),
          });
        } else if (!list) {
          report({
            at: first,
            id: 'missingParentheses',
            facts: { isExpression },
            fix: () => insert(tokens.end(subject.last), '()'),
          });
        }
      },
    },
  }),
});
