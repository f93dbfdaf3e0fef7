import { countAtMost, defineRule, type Document, option, shared, widthOf } from '../../src/rule-api.js';

interface LongLine {
  readonly width: number;
  readonly allowed: number;
  readonly limit: 'max' | 'hardMax';
  /** The file has `<?php` or `<?`, and not only `<?=` or markup. */
  readonly hasFullTag: boolean;
}

const COMMENT_LEAD = /^[ \t]*(?:\/?\*+[ \t]*(?:@\S+[ \t]+)?|[/#][/# \t]*)?/;
const DIRECTIVE = /^[ \t/*#]*@?(?:phpcs|linephant):/;

const hasFullTag = shared(({ source }: Document) => /<\?(?:php|\s)/i.test(source.text));
const commentStarts = shared((document: Document) => document.comments().map(({ start }) => start));

/** Where the comment that ends the line starts on it; -1 if none ends it. */
function commentAtEnd(document: Document, line: number): number {
  const { source } = document;
  const last = source.lineStart(line) + source.lineText(line).trimEnd().length - 1;
  if (document.regionAt(last) !== 'comment') return -1;
  const starts = commentStarts(document);
  return Math.max(starts[countAtMost(starts, last) - 1], source.indentEnd(line));
}

/** PHP_CodeSniffer does not measure the last line of a docblock. */
function endsDocblock(document: Document, line: number): boolean {
  const { source } = document;
  const text = source.lineText(line).trimEnd();
  const starts = commentStarts(document);
  const start = starts[countAtMost(starts, source.lineStart(line) + text.length - 1) - 1];
  return text.endsWith('*/') && source.text.startsWith('/**', start);
}

/** A comment that wrapping would not help: it ends in a long word such as a URL, or is a directive. */
function cannotWrap(comment: string, max: number, tabWidth: number): boolean {
  if (DIRECTIVE.test(comment)) return true;
  const lead = COMMENT_LEAD.exec(comment)![0];
  const lastWord = comment.slice(Math.max(lead.length, comment.lastIndexOf(' ') + 1));
  return widthOf(lead + lastWord, tabWidth) > max;
}

function longestLiteral(document: Document, line: number): number {
  const { source } = document;
  let longest = 0;
  for (let at = source.lineStart(line), end = source.lineEnd(line), run = 0; at < end; at++) {
    run = document.regionAt(at) === 'literal' ? run + 1 : 0;
    longest = Math.max(longest, run);
  }
  return longest;
}

export default defineRule({
  name: 'line-length',
  description:
    'Limits the number of characters on a line. Long lines are hard to read side by side in a diff. A comment that wrapping would not help, such as a long URL, is allowed.',
  language: 'text',
  options: {
    max: option.lineLength(120, 'The most characters on a line.'),
    hardMax: option.integer(0, 'A second, higher limit; 0 for none. Lines between the two are only warnings.'),
    ignoreComments: option.boolean(false, 'Does not count comments.'),
    ignoreStrings: option.boolean(false, 'Allows a line that is mostly one string, and short enough without it.'),
  },
  messages: {
    tooLong: ({ width, allowed }: LongLine) => `Shorten this line from ${width} characters to at most ${allowed}.`,
  },
  example: {
    options: { max: 30 },
    bad: '<?php\n$sum = $goods + $postage + $packing;\n',
    good: '<?php\n$sum = $goods + $postage\n    + $packing;\n',
  },
  create({ document, source, options, tabWidth, report }) {
    const { hardMax, ignoreComments, ignoreStrings } = options;
    const max = hardMax > 0 ? Math.min(options.max, hardMax) : options.max;

    /** The part of a long line that counts. */
    function measured(line: number): string {
      const text = source.lineText(line);
      const comment = commentAtEnd(document, line);
      const isOnlyComment = comment === source.indentEnd(line);
      if (isOnlyComment && (ignoreComments || cannotWrap(text, options.max, tabWidth))) return '';
      if (isOnlyComment && endsDocblock(document, line) && widthOf(text, tabWidth) > options.max) return '';
      return comment >= 0 && ignoreComments ? text.slice(0, comment - source.lineStart(line)) : text;
    }

    function check(line: number): void {
      const text = measured(line);
      const width = widthOf(text, tabWidth);
      if (width <= max) return;
      const literal = ignoreStrings ? longestLiteral(document, line) : 0;
      if (literal * 2 > width && width - literal <= max) return;
      const isOverHardMax = hardMax > 0 && width > hardMax;
      const end = source.lineStart(line) + text.length;
      report({
        at: { start: Math.max(source.lineStart(line), end - (width - max)), end },
        id: 'tooLong',
        facts: {
          width,
          allowed: isOverHardMax ? hardMax : max,
          limit: isOverHardMax ? 'hardMax' : 'max',
          hasFullTag: hasFullTag(document),
        },
        advisory: hardMax > 0 && !isOverHardMax,
      });
    }

    return {
      file() {
        const widest = tabWidth > 1 && source.text.includes('\t') ? tabWidth : 1;
        for (let line = 1; line <= source.lineCount; line++) {
          const length = source.lineEnd(line) - source.lineStart(line);
          if (length > max || (length * widest > max && widthOf(source.lineText(line), tabWidth) > max)) check(line);
        }
      },
    };
  },
});
