import { defineRule, insert, isCloser, isCode, option, Token } from '../../../src/rule-api.js';
import { isDirective, runFrom } from '../../../src/analysis/comments/comment-text.js';

export default defineRule({
  name: 'blank-line-after-comment',
  description:
    'Requires a blank line after a long run of line comments. Without one, the first line of code is easy to miss.',
  language: 'php',
  options: { minLines: option.integer(5, 'How many lines make a run long.') },
  messages: { noBlankLine: () => 'Put a blank line between this long comment and the code.' },
  example: {
    options: { minLines: 2 },
    bad: '<?php\n// Scales report grams,\n// carriers want kilograms.\n$weight /= 1000;\n',
    good: '<?php\n// Scales report grams,\n// carriers want kilograms.\n\n$weight /= 1000;\n',
  },
  create: ({ document: { tokens }, source, options, report }) => ({
    tokens: {
      [Token.LineComment](first) {
        const run = runFrom(tokens, first, () => true);
        const last = run.at(-1);
        if (last === undefined || run.length < options.minLines || isDirective(tokens.text(last))) return;
        const next = tokens.nextVisible(last);
        const kind = tokens.kind(next);
        if (!isCode(kind) || isCloser(kind) || kind === Token.EndOfFile || kind === Token.CloseTag) return;
        if (tokens.line(next) !== tokens.line(last) + 1) return;
        report({
          at: { start: tokens.start(last), end: tokens.end(next) },
          id: 'noBlankLine',
          fix: () => insert(tokens.end(last), source.eol),
        });
      },
    },
  }),
});
