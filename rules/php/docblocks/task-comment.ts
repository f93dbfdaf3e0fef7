import { defineRule, each, option, quote, Token, type TokenIndex } from '../../../src/rule-api.js';
import { COMMENT_KINDS } from '../../../src/analysis/comments/comment-text.js';

export default defineRule({
  name: 'task-comment',
  description:
    'Forbids comments that note work still to be done, such as `TODO`. Tasks in comments are forgotten, while an issue tracker keeps them in sight.',
  language: 'php',
  options: { words: option.list(['todo', 'fixme'], 'The words that mark a task, in any letter case.') },
  messages: {
    task: ({ word }: { word: string; isTag: boolean; hasText: boolean }) =>
      `Do what this ${quote(word)} asks, or move it to your issue tracker.`,
  },
  example: { bad: '<?php\n// TODO: round up\n$weight = weigh();\n', good: '<?php\n$weight = ceil(weigh());\n' },
  create({ document: { tokens }, source, options: { words }, report }) {
    if (words.length === 0) return {};
    const choices = words.map((word) => word.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')).join('|');
    // Chinese and Japanese have no spaces between words, so only letters with a case continue one.
    const letter = source.encoding === 'utf-8' ? '[\\p{Ll}\\p{Lu}]' : '[a-z]';
    const marker = new RegExp(`(?<!${letter})(?:${choices})(?!${letter})`, 'giu');

    const isTag = (token: TokenIndex, start: number): boolean =>
      tokens.kind(token) === Token.DocComment && source.text[start - 1] === '@';
    const hasTextAfter = (token: TokenIndex, end: number): boolean =>
      /[^-:[\](). \t]/.test(source.text.slice(end, Math.min(tokens.end(token), source.lineEnd(source.lineAt(end)))));
    return {
      tokens: each(COMMENT_KINDS, (token) => {
        let previous = '';
        for (const { 0: word, index } of tokens.text(token).matchAll(marker)) {
          const start = tokens.start(token) + index;
          const place = `${source.lineAt(start)} ${word.toLowerCase()}`;
          if (place === previous) continue;
          previous = place;
          const end = start + word.length;
          report({
            at: { start, end },
            id: 'task',
            facts: { word, isTag: isTag(token, start), hasText: hasTextAfter(token, end) },
          });
        }
      }),
    };
  },
});
