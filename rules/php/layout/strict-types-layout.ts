import { defineRule, option, plural, quoteWhole, replace, Token } from '../../../src/rule-api.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, endsFile, setBlankLines } from '../../../src/analysis/layout/line-gaps.js';
import { strictDeclarationOf } from '../../../src/analysis/strict-declaration.js';

const SNIFF = 'SlevomatCodingStandard.TypeHints.DeclareStrictTypes';

/** The sniff's older properties count line breaks, not blank lines. */
const blankLinesFor = (breaks: unknown): number => Math.max(0, Number(breaks) - 1);

export default defineRule({
  name: 'strict-types-layout',
  description: 'Sets where `declare(strict_types=1)` stands and how it is spaced, for teams that differ from PSR-12.',
  language: 'php',
  options: {
    onFirstLine: option.boolean(false, 'It follows `<?php` on the same line.'),
    linesBefore: option.integer(1, 'Otherwise, how many blank lines stand before it.'),
    linesAfter: option.integer(1, 'How many blank lines follow it.'),
    spaces: option.integer(0, 'How many spaces stand on each side of `=`.'),
  },
  example: {
    options: { onFirstLine: true },
    bad: '<?php\n\ndeclare(strict_types=1);\n',
    good: '<?php declare(strict_types=1);\n',
  },
  phpcs: {
    [SNIFF]: {
      options: { spaces: 1 },
      properties: {
        declareOnFirstLine: 'onFirstLine',
        linesCountBeforeDeclare: 'linesBefore',
        linesCountAfterDeclare: 'linesAfter',
        spacesCountAroundEqualsSign: 'spaces',
        newlinesCountBetweenOpenTagAndDeclare: (value) => ({
          onFirstLine: Number(value) === 0,
          linesBefore: blankLinesFor(value),
        }),
        newlinesCountAfterDeclare: (value) => ({ linesAfter: blankLinesFor(value) }),
      },
    },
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
        const fix = replace(document.span(directive), wanted);
        report({
          at: directive,
          message: `Write ${quoteWhole(wanted)}.`,
          phpcs: `${SNIFF}.IncorrectStrictTypesFormat`,
          fix: () => fix,
        });
      }

      const above = tokens.previousVisible(first);
      const followsTag = tokens.kind(above) === Token.OpenTag;
      if (onFirstLine && (!followsTag || tokens.spaceBefore(first) !== ' ')) {
        report({
          at: first,
          message: 'Put `declare` one space after the opening tag.',
          phpcs: `${SNIFF}.IncorrectWhitespaceBetweenOpenTagAndDeclare`,
          fix: () => (followsTag ? replace(tokens.gapBefore(first), ' ') : undefined),
        });
      } else if (!onFirstLine && blankLinesAfter(tokens, above) !== linesBefore) {
        report({
          at: first,
          message: `Put ${plural(linesBefore, 'blank line')} before \`declare\`.`,
          phpcs: `${SNIFF}.IncorrectWhitespaceBeforeDeclare`,
          fix: () => setBlankLines(tokens, above, linesBefore),
        });
      }

      const end = withTrailingComments(tokens, last);
      if (tokens.kind(last) !== Token.Semicolon || endsFile(tokens, end) || blankLinesAfter(tokens, end) === linesAfter)
        return;
      report({
        at: last,
        message: `Put ${plural(linesAfter, 'blank line')} after \`declare\`.`,
        phpcs: `${SNIFF}.IncorrectWhitespaceAfterDeclare`,
        fix: () => setBlankLines(tokens, end, linesAfter),
      });
    },
  }),
});
