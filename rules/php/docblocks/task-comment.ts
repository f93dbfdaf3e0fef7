import { defineRule, each, option, quote, Token, type TokenIndex } from '../../../src/rule-api.js';
import { COMMENT_KINDS } from '../../../src/analysis/comments/comment-text.js';

const SNIFFS: Readonly<Record<string, string>> = { todo: 'Generic.Commenting.Todo', fixme: 'Generic.Commenting.Fixme' };

export default defineRule({
  name: 'task-comment',
  description: 'Reports comments that note work still to be done.',
  language: 'php',
  options: { words: option.list(['todo', 'fixme'], 'The words that mark a task, in any letter case.') },
  example: { bad: '<?php\n// TODO: round up\n$weight = weigh();\n', good: '<?php\n$weight = ceil(weigh());\n' },
  phpcs: {
    [SNIFFS.todo]: { warnings: true, options: { words: ['todo'] } },
    [SNIFFS.fixme]: { options: { words: ['fixme'] } },
  },
  create({ document: { tokens }, source, options: { words }, report }) {
    if (words.length === 0) return {};
    const choices = words.map((word) => word.replace(/[^\w\s]/g, '\\$&')).join('|');
    const marker = new RegExp(`(?<![a-z])(?:${choices})(?![a-z])`, 'gi');

    const codeFor = (token: TokenIndex, word: string, start: number, end: number): string | undefined => {
      if (!Object.hasOwn(SNIFFS, word)) return undefined;
      const isTag = tokens.kind(token) === Token.DocComment && source.text[start - 1] === '@';
      const rest = source.text.slice(end, Math.min(tokens.end(token), source.lineEnd(source.lineAt(end))));
      return `${SNIFFS[word]}.${isTag || /^[-:[\](). \t]*$/.test(rest) ? 'Comment' : 'Task'}Found`;
    };
    return {
      tokens: each(COMMENT_KINDS, (token) => {
        let previous = '';
        for (const { 0: word, index } of tokens.text(token).matchAll(marker)) {
          const start = tokens.start(token) + index;
          const place = `${source.lineAt(start)} ${word.toLowerCase()}`;
          if (place === previous) continue;
          previous = place;
          const end = start + word.length;
          const message = `Do what this ${quote(word)} asks, or move it to your issue tracker.`;
          report({ at: { start, end }, message, phpcs: codeFor(token, word.toLowerCase(), start, end) });
        }
      }),
    };
  },
});
