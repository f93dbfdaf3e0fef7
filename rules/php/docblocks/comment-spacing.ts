import { isProseLine } from '../../../src/analysis/comments/line-comments.js';
import { columnOf } from '../../../src/analysis/layout/columns.js';
import {
  defineRule,
  insert,
  message,
  option,
  remove,
  replace,
  type Span,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

export default defineRule({
  name: 'comment-spacing',
  description:
    'Requires a space between the text of a one-line comment and its delimiters. The text is then easier to read. Docblocks and empty comments are left alone.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    trimBeforeCloseTag: option.boolean(false, 'Forbids white space between a line comment and `?>`.'),
    singleSpace: option.boolean(false, 'Forbids a tab, or more than one space, between `//` and the text.'),
  },
  messages: {
    beforeCloseTag: () => 'Remove the white space at the end of the comment.',
    afterOpener: ({ opener }: { opener: string; isProse: boolean }) => `Put a space after \`${opener}\`.`,
    indented: message<{ isTab: boolean }>(
      'Put exactly one space after `//`. Text with indents belongs in a block comment.',
    ),
    beforeCloser: () => 'Put one space before `*/`.',
  },
  example: { bad: '<?php\n//In grams.\n', good: '<?php\n// In grams.\n' },
  create(context) {
    const {
      document: { tokens },
      source: { text },
      options,
      tabWidth,
      report,
    } = context;
    function checkOpener(token: TokenIndex): void {
      const start = tokens.start(token);
      const end = start + (text[start] === '#' ? 1 : 2);
      if (end === tokens.end(token) || /\s/.test(text[end])) return;
      const facts = { opener: text.slice(start, end), isProse: isProseLine(tokens, token) };
      report({ at: { start, end }, id: 'afterOpener', facts, fix: () => insert(end, ' ') });
    }

    function checkIndent(token: TokenIndex): void {
      const blanks = /^\/\/([ \t]+)[^ \t]/.exec(tokens.text(token))?.[1];
      if (blanks === undefined || blanks === ' ' || !isProseLine(tokens, token)) return;
      const start = tokens.start(token) + '//'.length;
      const at = { start, end: start + blanks.length };
      if (tabWidth > 0 && columnOf(context, at.end) === columnOf(context, start) + 1) return;
      // A tab of a known width counts as so many spaces.
      const isTab = tabWidth === 0 && blanks.includes('\t');
      report({ at, id: 'indented', facts: { isTab }, fix: () => replace(at, ' ') });
    }

    function blanksBefore(end: number): Span {
      let start = end;
      while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
      return { start, end };
    }

    return {
      tokens: {
        [Token.LineComment](token) {
          checkOpener(token);
          if (options.singleSpace) checkIndent(token);
          if (!options.trimBeforeCloseTag || tokens.kind(token + 1) !== Token.CloseTag) return;
          const at = blanksBefore(tokens.end(token));
          if (at.start < at.end) report({ at, id: 'beforeCloseTag', fix: () => remove(at) });
        },
        [Token.BlockComment](token) {
          if (tokens.line(token) !== tokens.endLine(token) || /^\/\*(?:\*|\s*\*\/$)/.test(tokens.text(token))) return;
          checkOpener(token);
          const { start, end } = blanksBefore(tokens.end(token) - '*/'.length);
          if (text.slice(start, end) === ' ') return;
          report({ at: { start: end, end: end + 2 }, id: 'beforeCloser', fix: () => replace({ start, end }, ' ') });
        },
      },
    };
  },
});
