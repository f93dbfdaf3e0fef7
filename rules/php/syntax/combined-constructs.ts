import { defineRule, message, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'combined-constructs',
  description:
    'Requires one `isset()` or `unset()` with several arguments in place of several in a row. It does the same with less to read.',
  language: 'php',
  messages: {
    /** `before` and `after` are the tokens around the pair. */
    repeatedIsset: message<{ before: string; after: string }>(
      'Move these variables into the `isset()` before this one.',
    ),
    repeatedUnset: () => 'Move these variables into the `unset()` before this one.',
  },
  example: { bad: '<?php\nunset($cart);\nunset($order);\n', good: '<?php\nunset($cart, $order);\n' },
  create({ document: php, report }) {
    const { tokens } = php;
    return {
      nodes: {
        binary({ operator, left, right }) {
          if (operator !== '&&' || right.kind !== 'isset') return;
          const earlier = left.kind === 'binary' && left.operator === '&&' ? left.right : left;
          if (earlier.kind !== 'isset') return;
          const [before, after] = [tokens.text(tokens.previous(earlier.first)), tokens.text(tokens.next(right.last))];
          report({ at: right.first, id: 'repeatedIsset', facts: { before, after } });
        },
        unset({ first, parent }) {
          const end = tokens.previous(first);
          if (tokens.kind(end) !== Token.Semicolon) return;
          const earlier = php.ownerOf(end);
          if (earlier.kind === 'unset' && earlier.parent === parent) report({ at: first, id: 'repeatedUnset' });
        },
      },
    };
  },
});
