import { isReadByTools } from '../../../src/analysis/comments/comment-text.js';
import { isPhpOnly } from '../../../src/analysis/php-only.js';
import {
  defineRule,
  type Edit,
  isComment,
  option,
  remove,
  replace,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

function commentOf(text: string, isDocblock: boolean, eol: string): string {
  const lines = text.replaceAll('*/', '').split(/\r?\n/);
  return [isDocblock ? '/**' : '/*', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'].join(eol);
}

export default defineRule({
  name: 'header-comment',
  description:
    'Requires each file that holds only PHP to start with a given comment. All files then state the same owner and license. To accept any comment that names a license, see `license-header`.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    text: option.string('', 'The text of the comment, without delimiters and asterisks.'),
    docblock: option.boolean(false, 'The comment opens with `/**`.'),
    afterStrictTypes: option.boolean(
      true,
      'The comment follows `declare(strict_types=1)`, where a file starts with that.',
    ),
    blankLineBefore: option.boolean(true, 'Requires a blank line before the comment.'),
    blankLineAfter: option.boolean(true, 'Requires one blank line after the comment.'),
  },
  messages: {
    missing: () => "Add the project's header comment here.",
    differs: () => "Replace this comment with the project's header comment.",
    before: () => 'Put a blank line before the header comment.',
    after: () => 'Put one blank line after the header comment.',
  },
  example: {
    options: { text: 'Part of the shop.' },
    bad: '<?php\n\nnamespace Shop;\n',
    good: '<?php\n\n/*\n * Part of the shop.\n */\n\nnamespace Shop;\n',
  },
  create({ document, source, options, report }) {
    const { tokens, program } = document;
    const { eol } = source;
    const header = commentOf(options.text, options.docblock, eol);
    const [above, below] = [options.blankLineBefore, options.blankLineAfter].map((blank) => eol.repeat(blank ? 2 : 1));
    const isHeader = (token: TokenIndex): boolean => tokens.text(token).replace(/\r\n?|\n/g, eol) === header;
    const isLast = (token: TokenIndex): boolean => tokens.kind(tokens.nextVisible(token)) === Token.EndOfFile;
    const breaksAfter = (token: TokenIndex): number => tokens.line(tokens.nextVisible(token)) - tokens.endLine(token);

    /** Puts the header in the place of all that lies between `anchor` and the token that follows `last`. */
    const write = (anchor: TokenIndex, last: TokenIndex): Edit =>
      replace(
        { start: tokens.end(anchor), end: tokens.gapAfter(last).end },
        above + header + (isLast(last) ? eol : below),
      );

    function checkGaps(anchor: TokenIndex, comment: TokenIndex): void {
      if (options.blankLineBefore && breaksAfter(anchor) < 2) {
        report({ at: anchor, id: 'before', fix: () => replace(tokens.gapAfter(anchor), above) });
      }
      if (options.blankLineAfter && !isLast(comment) && breaksAfter(comment) !== 2) {
        const end = tokens.end(comment);
        report({ at: { start: end - 2, end }, id: 'after', fix: () => replace(tokens.gapAfter(comment), below) });
      }
    }

    function check(): void {
      if (options.text.trim() === '' || !isPhpOnly(document)) return;
      const tag = tokens.kind(0) === Token.Shebang ? 1 : 0;
      if (tokens.kind(tag) !== Token.OpenTag) return;
      const [first] = program.statements;
      const strictTypes =
        first?.kind === 'declare' && /^declare\s*\(\s*strict_types\s*=\s*\d\s*\)\s*;$/i.test(document.text(first));
      const anchor = strictTypes && options.afterStrictTypes ? first.last : tag;
      const found = tokens.nextVisible(anchor);
      if (isHeader(found)) return checkGaps(anchor, found);

      const otherPlace = strictTypes ? tokens.nextVisible(anchor === tag ? first.last : tag) : found;
      const moved = isHeader(otherPlace)
        ? [remove({ start: tokens.start(otherPlace), end: tokens.gapAfter(otherPlace).end })]
        : [];
      const kind = tokens.kind(found);
      const next = tokens.kind(tokens.next(found));
      const documentsCode =
        kind === Token.DocComment &&
        breaksAfter(found) < 2 &&
        ![Token.Namespace, Token.Declare, Token.Use].includes(next);
      // Only an older header is replaced. Any other comment stays, below the new one.
      if (!isComment(kind) || kind === Token.LineComment || documentsCode || isReadByTools(tokens.text(found))) {
        return report({ at: anchor, id: 'missing', fix: () => [...moved, write(anchor, anchor)] });
      }
      const start = tokens.start(found);
      report({ at: { start, end: start + 2 }, id: 'differs', fix: () => [...moved, write(anchor, found)] });
    }

    return { file: check };
  },
});
