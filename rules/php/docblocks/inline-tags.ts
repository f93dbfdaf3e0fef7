import { spanOfMatch } from '../../../src/analysis/comments/comment-lines.js';
import { docblockAt } from '../../../src/analysis/comments/docblock.js';
import { isInAnnotation } from '../../../src/analysis/comments/tag-lines.js';
import { defineRule, option, quote, replace, Token, type TokenIndex } from '../../../src/rule-api.js';

const BRACED = /(?:@\{+|(?<!\{)\{+[ \t]*@)[ \t]*(\w+)([^}]*)(\}*)/g;
const BARE = /(?<![{\w])@([\w-]+)(?:[ \t][^\r\n]*?)??(?=[\r\n]| \*\/$)/y;

export default defineRule({
  name: 'inline-tags',
  description:
    'Requires inline docblock tags to be written `{@tag text}`, and says which tags are inline. Documentation tools miss a tag in another form. Tags are named without their `@`, in any letter case.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    tidy: option.list(['link', 'inheritdoc'], 'The tags whose braces and spaces are checked.'),
    inline: option.list([], 'The tags that must have braces.'),
    bare: option.list([], 'The tags that have no braces, unless the docblock has other text than tags.'),
  },
  messages: {
    untidy: ({ tag }: { tag: string }) => `Write the tag as ${quote(`{@${tag} …}`)}, with no other braces or spaces.`,
    needsBraces: ({ tag }: { tag: string }) => `Put ${quote(`@${tag}`)} in braces.`,
    needlessBraces: ({ tag }: { tag: string }) => `Remove the braces around ${quote(`@${tag}`)}.`,
  },
  example: { bad: '<?php\n/** See { @link Scale }. */\n', good: '<?php\n/** See {@link Scale}. */\n' },
  create({ document, options, report }) {
    const { tokens } = document;
    const [tidy, inline, bare] = [options.tidy, options.inline, options.bare].map(
      (tags) => new Set(tags.map((tag) => tag.toLowerCase())),
    );
    const isOnlyText = (token: TokenIndex, tag: string): boolean => {
      const prose = docblockAt(document, token).lines.filter(({ text }) => text !== '' && text[0] !== '@');
      return prose.length === 1 && prose[0].text === tag;
    };

    function checkBraced(token: TokenIndex, match: RegExpExecArray): void {
      const [whole, tag, rest, closers] = match;
      if (closers === '') return;
      const at = spanOfMatch(tokens, token, match);
      const inner = `@${tag} ${rest.trim()}`.trimEnd();
      if (whole !== `{${inner}}`) {
        if (!tidy.has(tag.toLowerCase())) return;
        report({
          at,
          id: 'untidy',
          facts: { tag },
          fix: () =>
            isInAnnotation(document, docblockAt(document, token), at.start) ? undefined : replace(at, `{${inner}}`),
        });
      } else if (bare.has(tag.toLowerCase()) && isOnlyText(token, whole)) {
        report({ at, id: 'needlessBraces', facts: { tag }, fix: () => replace(at, inner) });
      }
    }

    return {
      tokens: {
        [Token.DocComment](token) {
          const text = tokens.text(token);
          if (text.includes('}')) for (const match of text.matchAll(BRACED)) checkBraced(token, match);
          if (inline.size === 0) return;
          for (const { 1: tag, index } of text.matchAll(/@([\w-]+)/g)) {
            if (!inline.has(tag.toLowerCase())) continue;
            BARE.lastIndex = index;
            const match = BARE.exec(text);
            if (!match || match[0].includes('}')) continue;
            const at = spanOfMatch(tokens, token, match);
            report({ at, id: 'needsBraces', facts: { tag }, fix: () => replace(at, `{${match[0]}}`) });
          }
        },
      },
    };
  },
});
