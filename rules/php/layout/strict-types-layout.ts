import { defineRule, option, plural, quoteWhole, replace, Token } from '../../../src/rule-api.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, endsFile, setBlankLines } from '../../../src/analysis/layout/line-gaps.js';
import { strictDeclarationOf } from '../../../src/analysis/strict-declaration.js';

export default defineRule({
  name: 'strict-types-layout',
  description:
    'Requires `declare(strict_types=1)` to have the place and the spacing that the options give. When it looks the same in every file, a missing one is easy to notice. It is for teams that differ from PSR-12.',
  language: 'php',
  options: {
    onFirstLine: option.boolean(false, 'Requires it on the same line as `<?php`.'),
    linesBefore: option.integer(1, 'Otherwise, how many blank lines come before it.'),
    linesAfter: option.integer(1, 'How many blank lines follow it.'),
    spaces: option.spaces(0, 'How many spaces are on each side of `=`.'),
  },
  messages: {
    wrongSpacing: ({ wanted }: { wanted: string }) => `Write ${quoteWhole(wanted)}.`,
    notBesideTag: () => 'Put `declare` one space after the opening tag.',
    blankLinesBefore: ({ wanted }: { wanted: number }) => `Put ${plural(wanted, 'blank line')} before \`declare\`.`,
    blankLinesAfter: ({ wanted }: { wanted: number }) => `Put ${plural(wanted, 'blank line')} after \`declare\`.`,
  },
  example: {
    options: { onFirstLine: true },
    bad: '<?php\n\ndeclare(strict_types=1);\n',
    good: '<?php declare(strict_types=1);\n',
  },
  create: ({ document, options: { onFirstLine, linesBefore, linesAfter, spaces }, report }) => ({
    file() {
      const { tokens } = document;
      const found = strictDeclarationOf(document);
      if (!found) return;
      const {
        directive,
        statement: { first, last },
      } = found;
      const wanted = ['strict_types', '=', document.text(directive.value)].join(' '.repeat(spaces));
      if (document.text(directive) !== wanted) {
        report({
          at: directive,
          id: 'wrongSpacing',
          facts: { wanted },
          fix: () => replace(document.span(directive), wanted),
        });
      }

      const above = tokens.previousVisible(first);
      const followsTag = tokens.kind(above) === Token.OpenTag;
      if (onFirstLine && (!followsTag || tokens.spaceBefore(first) !== ' ')) {
        report({
          at: first,
          id: 'notBesideTag',
          fix: () => (followsTag ? replace(tokens.gapBefore(first), ' ') : undefined),
        });
      } else if (!onFirstLine && blankLinesAfter(tokens, above) !== linesBefore) {
        report({
          at: first,
          id: 'blankLinesBefore',
          facts: { wanted: linesBefore },
          fix: () => setBlankLines(tokens, above, linesBefore),
        });
      }

      const end = withTrailingComments(tokens, last);
      if (tokens.kind(last) !== Token.Semicolon || endsFile(tokens, end) || blankLinesAfter(tokens, end) === linesAfter)
        return;
      report({
        at: last,
        id: 'blankLinesAfter',
        facts: { wanted: linesAfter },
        fix: () => setBlankLines(tokens, end, linesAfter),
      });
    },
  }),
});
