import { isInHeaderPosition, spanOfMatch } from '../../../src/analysis/comments/comment-lines.js';
import { defineRule, option, quote, replace, Token } from '../../../src/rule-api.js';

// What is in quotes may be the argument of an annotation, which a program reads. An apostrophe makes it
// unsure which quotes pair up, so all from the first to the last counts as quoted.
const QUOTED_OR_TAG = /".*"|'.*'|@[\w\\-]+/gs;

export default defineRule({
  name: 'tag-aliases',
  description:
    'Requires one name for each docblock tag that has several. The tag can then be searched for. Text between the first and the last quote of a docblock is left alone.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    tags: option.map({ type: 'var' }, 'Each tag with its replacement, both without the `@`.'),
    matchCase: option.boolean(true, 'Replaces a tag only if it has the letter case that `tags` gives.'),
  },
  messages: {
    alias: ({ tag, wanted }: { tag: string; wanted: string; isInline: boolean; isHeader: boolean }) =>
      `Write ${quote(`@${wanted}`)} in place of ${quote(`@${tag}`)}.`,
  },
  example: { bad: '<?php\n/** @type int */\n$grams = 0;\n', good: '<?php\n/** @var int */\n$grams = 0;\n' },
  create({ document: { tokens }, options, report }) {
    const keyOf = (tag: string): string => (options.matchCase ? tag : tag.toLowerCase());
    const replacements = new Map(Object.entries(options.tags).map(([tag, wanted]) => [keyOf(tag), wanted]));
    return {
      tokens: {
        [Token.DocComment](token) {
          const text = tokens.text(token);
          for (const match of text.matchAll(QUOTED_OR_TAG)) {
            const tag = match[0].slice(1);
            const wanted = match[0][0] === '@' && replacements.get(keyOf(tag));
            const before = text[match.index - 1];
            // After a letter, it is part of an email address.
            if (!wanted || wanted === tag || /\w/.test(before)) continue;
            const at = spanOfMatch(tokens, token, match);
            const facts = { tag, wanted, isInline: before === '{', isHeader: isInHeaderPosition(tokens, token) };
            report({ at, id: 'alias', facts, fix: () => replace(at, `@${wanted}`) });
          }
        },
      },
    };
  },
});
