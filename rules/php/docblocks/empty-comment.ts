import { withOwnLines } from '../../../src/analysis/comments/comment-lines.js';
import { opensLikeDocblock } from '../../../src/analysis/comments/docblock-parts.js';
import { isProseLine } from '../../../src/analysis/comments/line-comments.js';
import { defineRule, message, option, remove, Token, type TokenIndex } from '../../../src/rule-api.js';

/** `slashes` is the first of a run of `//` lines. */
type Form = 'slashes' | 'block' | 'other';

const EMPTY_BLOCK = /^\/[ \t\r\n*]+\/$/;
const EMPTY_LINE = /^(?:\/\/|#)[ \t]*$/;

export default defineRule({
  name: 'empty-comment',
  description:
    'Forbids comments and docblocks with no text. They are left over from an edit or a template. An empty line within a run of line comments is left alone.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    runEdges: option.boolean(false, 'Also reports the empty lines that start or end a run of line comments.'),
  },
  messages: {
    emptyComment: message<{ form: Form }>('Remove the empty comment.'),
    emptyDocblock: () => 'Remove the empty docblock.',
  },
  example: { bad: '<?php\n/**\n */\nfunction weigh() {}\n', good: '<?php\nfunction weigh() {}\n' },
  create({ document, source: { text }, options, report }) {
    const { tokens } = document;
    const continuesRun = (token: TokenIndex): boolean =>
      tokens.kind(token) === Token.LineComment &&
      tokens.kind(token - 2) === Token.LineComment &&
      tokens.line(token) === tokens.line(token - 2) + 1 &&
      (options.runEdges || text[tokens.start(token)] === text[tokens.start(token - 2)]);
    const hasText = (token: TokenIndex): boolean => !EMPTY_LINE.test(tokens.text(token));
    const reportComment = (token: TokenIndex, form: Form): void =>
      report({ at: token, id: 'emptyComment', facts: { form }, fix: () => remove(tokens.span(token)) });
    return {
      tokens: {
        [Token.LineComment](first) {
          if ((!options.runEdges && hasText(first)) || continuesRun(first)) return;
          const run = [first];
          for (let token = first + 2; continuesRun(token); token += 2) run.push(token);
          const [start, end] = [run.findIndex(hasText), run.findLastIndex(hasText)];
          if (start >= 0 && !options.runEdges) return;
          for (const token of run.filter((_, index) => index < start || index > end))
            reportComment(token, token === first && isProseLine(tokens, token) ? 'slashes' : 'other');
        },
        [Token.BlockComment](token) {
          if (EMPTY_BLOCK.test(tokens.text(token)))
            reportComment(token, opensLikeDocblock(tokens, token) ? 'other' : 'block');
        },
        [Token.DocComment](token) {
          if (!EMPTY_BLOCK.test(tokens.text(token))) return;
          report({ at: token, id: 'emptyDocblock', fix: () => remove(withOwnLines(document, token)) });
        },
      },
    };
  },
});
