import {
  defineRule,
  type Edit,
  insert,
  isComment,
  option,
  quote,
  quoteWhole,
  replace,
  Token,
  type TokenIndex,
  type Tokens,
} from '../../../src/rule-api.js';
import { fileNameOf } from '../../../src/analysis/paths.js';
import { isPhpOnly } from '../../../src/analysis/php-only.js';

const wordsIn = (comment: string): string => comment.replace(/^[/*#\s]+|(?<![\s*/])[\s*/]+$/g, '');

/** Whether a comment is meant as this line of the footer, whatever its form and whichever file it names. */
function isMeantAs(template: string, comment: string): boolean {
  const [label, ...rest] = wordsIn(template).toLowerCase().split('{');
  const words = wordsIn(comment).toLowerCase();
  return rest.length > 0 ? words.startsWith(label.replace(/[^a-z]+$/, '')) : words === label;
}

/** The application's root may lie above or below the root of the repository. */
function namesPath(template: string, comment: string, path: string): boolean {
  const [before, after] = template.split('{path}');
  if (after === undefined || !comment.startsWith(before) || !comment.endsWith(after)) return false;
  const given = `/${comment.slice(before.length, comment.length - after.length)}`;
  return given.endsWith(`/${path}`) || (given.lastIndexOf('/') > 0 && path.endsWith(given));
}

/** The last token that is not white space, a closing tag or what follows that. */
function lastOfCode(tokens: Tokens): TokenIndex {
  let token = tokens.count - 2;
  while ([Token.Whitespace, Token.CloseTag, Token.InlineHtml].includes(tokens.kind(token))) token--;
  return token;
}

const endWith = ({ comments }: { comments: readonly string[] }): string =>
  `End the file with ${comments.map(quoteWhole).join(' and ')}.`;

export default defineRule({
  name: 'end-of-file-comment',
  description:
    'Requires a file that holds only PHP to end with a fixed comment. Without a closing tag, the comment shows that the file was not cut short. Templates are left alone.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    lines: option.list(
      ['// EOF'],
      "The comments, in order. `{name}` and `{path}` are replaced by the file's name and path.",
    ),
    blankLineBefore: option.boolean(true, 'Requires a blank line above them.'),
  },
  messages: {
    missing: endWith,
    incomplete: endWith,
    notAtEnd: ({ comment }: { comment: string }) => `Move ${quoteWhole(comment)} to the end of the file.`,
    wrongText: ({ comment }: { comment: string }) => `Make this comment read ${quoteWhole(comment)}.`,
    tooClose: ({ comment, needsBlankLine }: { comment: string; needsBlankLine: boolean }) =>
      `Put ${quote(comment)} on a line of its own${needsBlankLine ? ', after a blank line' : ''}.`,
  },
  example: { bad: '<?php\n\nship();\n', good: '<?php\n\nship();\n\n// EOF\n' },
  create: ({ document, source, path, options: { lines, blankLineBefore }, report }) => ({
    file() {
      if (lines.length === 0 || !isPhpOnly(document)) return;
      const { tokens } = document;
      const { eol } = source;
      const wanted = lines.map((line) =>
        line.replaceAll('{name}', () => fileNameOf(path)).replaceAll('{path}', () => path),
      );
      const last = lastOfCode(tokens);
      const placeIn = (token: TokenIndex): number => lines.findIndex((line) => isMeantAs(line, tokens.text(token)));
      const found: TokenIndex[] = [];
      for (
        let token = last;
        isComment(tokens.kind(token)) && placeIn(token) >= 0;
        token = tokens.previousVisible(token)
      ) {
        found.push(token);
      }
      found.reverse();

      const canSpellPath = source.encoding === 'utf-8' || /^[ -~]*$/.test(path);
      const isClosed = tokens.kind(tokens.nextVisible(last)) === Token.CloseTag;
      const fixWith = (edit: Edit) => (): Edit | undefined => (canSpellPath && !isClosed ? edit : undefined);
      const facts = { comments: wanted };

      if (found.length === 0) {
        const end = tokens.end(last);
        const isBuried = document
          .comments()
          .some(({ start, end }) => isMeantAs(lines[0], source.text.slice(start, end)));
        const at = { start: Math.max(tokens.start(last), source.indentEnd(tokens.endLine(last))), end };
        if (isBuried) return report({ at, id: 'notAtEnd', facts: { comment: wanted[0] } });
        return report({ at, id: 'missing', facts, fix: fixWith(insert(end, eol + eol + wanted.join(eol))) });
      }
      if (found.length !== lines.length || found.some((token, index) => placeIn(token) !== index)) {
        const at = tokens.span(found[0], last);
        return report({ at, id: 'incomplete', facts, fix: fixWith(replace(at, wanted.join(eol))) });
      }
      found.forEach((token, index) => {
        const text = tokens.text(token).trimEnd();
        const breaks = tokens.line(token) - tokens.endLine(tokens.previousVisible(token));
        const needed = index === 0 && blankLineBefore ? 2 : 1;
        if (text !== wanted[index] && !namesPath(lines[index], text, path)) {
          const fix = fixWith(replace(tokens.span(token), wanted[index]));
          report({ at: token, id: 'wrongText', facts: { comment: wanted[index] }, fix });
        } else if (breaks < needed) {
          report({
            at: token,
            id: 'tooClose',
            facts: { comment: text, needsBlankLine: needed === 2 },
            fix: () => replace(tokens.gapBefore(token), eol.repeat(needed)),
          });
        }
      });
    },
  }),
});
