import { onBlockComments } from '../../../src/analysis/comments/block-comments.js';
import { isLinterDirective, isReadByTools, startsInLowerCase } from '../../../src/analysis/comments/comment-text.js';
import { opensLikeDocblock } from '../../../src/analysis/comments/docblock-parts.js';
import { columnOf, paddingTo } from '../../../src/analysis/layout/columns.js';
import {
  defineRule,
  type Edit,
  isComment,
  remove,
  replace,
  type Span,
  type TokenIndex,
} from '../../../src/rule-api.js';

/** From the slash, for a line without an asterisk. */
const TEXT_INDENT = 4;

export default defineRule({
  name: 'block-comment-layout',
  description:
    'Requires a `/*` comment to have its delimiters on lines of their own, and between them text that starts with a capital letter and is indented by four columns, or has its asterisks in line. Block comments then look alike. A comment of one line is written with `//`.',
  language: 'php',
  fixMayChange: ['comments'],
  messages: {
    oneLine: () => 'Write a comment of one line with `//`.',
    aboveComment: () => 'This comment runs into the one below it. Write it with `//`, or join the two.',
    besideOpener: () => 'Start the text of the comment on the line after `/*`.',
    blankAtStart: () => 'Remove the blank line at the start of the comment.',
    lowerCase: () => 'Start the comment with a capital letter.',
    indent: ({ hasAsterisk }: { hasAsterisk: boolean; isFirst: boolean }) =>
      hasAsterisk ? 'Line up the asterisk with the first one.' : 'Indent the text four columns from the `/*`.',
    besideCloser: () => 'Put the `*/` on a line of its own.',
    closerIndent: ({ hasAsterisks }: { hasAsterisks: boolean }) =>
      `Line up the \`*/\` with ${hasAsterisks ? 'the asterisks above it' : 'the `/*`'}.`,
  },
  sameFaultAs: { oneLine: ['comment-style'], aboveComment: ['comment-style'] },
  example: {
    bad: '<?php\n/* Scales report grams,\n * carriers want kilograms.\n */\n',
    good: '<?php\n/*\n * Scales report grams,\n * carriers want kilograms.\n */\n',
  },
  create(context) {
    const { document, source, report } = context;
    const { tokens } = document;
    const textSpan = (line: number): Span => ({ start: source.indentEnd(line), end: source.lineEnd(line) });
    const hasAsterisk = (line: number): boolean => source.text[source.indentEnd(line)] === '*';
    const padding = (comment: TokenIndex, columns: number): string =>
      paddingTo(context, tokens.start(comment)) + ' '.repeat(columns);
    const reindent = (comment: TokenIndex, line: number, columns: number): Edit =>
      replace({ start: source.lineStart(line), end: source.indentEnd(line) }, padding(comment, columns));
    const indentFrom = (comment: TokenIndex, line: number): number =>
      columnOf(context, source.indentEnd(line)) - columnOf(context, tokens.start(comment));

    function toLineComment(comment: TokenIndex): Edit | undefined {
      const text = tokens.text(comment);
      if (!tokens.endsLine(comment) || text.includes('?>') || isReadByTools(text)) return undefined;
      return replace(tokens.span(comment), `// ${text.slice(2, -2).replace(/(?<![ \t*])[ \t*]+$|^[ \t]+/g, '')}`);
    }

    function isAboveComment(comment: TokenIndex): boolean {
      const next = tokens.nextVisible(comment);
      return (
        isComment(tokens.kind(next)) &&
        !opensLikeDocblock(tokens, next) &&
        tokens.line(next) === tokens.line(comment) + 1
      );
    }

    function breakAfterOpener(comment: TokenIndex): Edit {
      const start = tokens.start(comment) + '/*'.length;
      const end = start + /^[ \t]*/.exec(tokens.text(comment).slice('/*'.length))![0].length;
      const isStarred = /^.*\r?\n[ \t]*\*(?!\/)/.test(tokens.text(comment));
      return replace(
        { start, end },
        source.eol + (isStarred ? `${padding(comment, 1)}* ` : padding(comment, TEXT_INDENT)),
      );
    }

    function checkLine(comment: TokenIndex, line: number, isFirst: boolean): void {
      const at = textSpan(line);
      const text = source.text.slice(at.start, at.end);
      if (text === '' || isLinterDirective(text)) return;
      const wanted = hasAsterisk(line) ? 1 : TEXT_INDENT;
      const found = indentFrom(comment, line);
      if (found < wanted || (isFirst && found > wanted)) {
        const facts = { hasAsterisk: hasAsterisk(line), isFirst };
        report({ at, id: 'indent', facts, fix: () => reindent(comment, line, wanted) });
      }
      if (isFirst && startsInLowerCase(source, text)) report({ at, id: 'lowerCase' });
    }

    function checkFramed(comment: TokenIndex): void {
      const [first, last] = [tokens.line(comment) + 1, tokens.endLine(comment)];
      if (source.isBlank(first)) {
        const blank = { start: source.lineStart(first), end: source.lineStart(first + 1) };
        report({ at: blank, id: 'blankAtStart', fix: () => remove(blank) });
      }
      checkLine(comment, first, true);
      let hasAsterisks = hasAsterisk(first);
      for (let line = first + 1; line < last; line++) {
        checkLine(comment, line, false);
        hasAsterisks ||= hasAsterisk(line);
      }
      const at = { start: source.indentEnd(last), end: tokens.end(comment) };
      if (!/^\*\*?\/$/.test(source.text.slice(at.start, at.end))) return report({ at, id: 'besideCloser' });
      const wanted = hasAsterisks ? 1 : 0;
      const found = indentFrom(comment, last);
      if (found !== wanted && !Number.isNaN(found))
        report({ at, id: 'closerIndent', facts: { hasAsterisks }, fix: () => reindent(comment, last, wanted) });
    }

    return onBlockComments(tokens, (comment, shape) => {
      if (shape === 'framed') return checkFramed(comment);
      if (shape === 'oneLine')
        return report({
          at: comment,
          id: isAboveComment(comment) ? 'aboveComment' : 'oneLine',
          fix: () => toLineComment(comment),
        });
      const start = tokens.start(comment);
      report({
        at: { start, end: source.lineEnd(tokens.line(comment)) },
        id: 'besideOpener',
        fix: () => (Number.isNaN(columnOf(context, start)) ? undefined : breakAfterOpener(comment)),
      });
    });
  },
});
