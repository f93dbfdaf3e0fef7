import { type Context, defineRule, message, quote, replace, Token, type TokenIndex } from '../../../src/rule-api.js';

const OLD_TAG = /<%=?|<script\s[^<>]{0,200}?language\s*=\s*["']?php\b/gi;

const messages = {
  shortTag: message<{ spaceFollows: boolean }>('Write `<?php`, not `<?`.'),
  upperCaseTag: ({ tag }: { tag: string }) => `Write \`<?php\`, not ${quote(tag)}.`,
  removedTag: ({ tag }: { tag: string }) =>
    `If ${quote(tag)} is meant to open PHP, write \`<?php\`: since PHP 7 it is printed as text.`,
};

type TagContext = Context<'php', unknown, typeof messages>;

function checkOpenTag({ document: { tokens }, report }: TagContext, tag: TokenIndex): void {
  const text = tokens.text(tag);
  if (text === '<?php') return;
  const spaceFollows = tokens.kind(tag + 1) === Token.Whitespace;
  report({
    at: tag,
    ...(text === '<?' ? { id: 'shortTag', facts: { spaceFollows } } : { id: 'upperCaseTag', facts: { tag: text } }),
    fix: () => replace(tokens.span(tag), spaceFollows ? '<?php' : '<?php '),
  });
}

function checkMarkup({ document: { tokens }, source, report }: TagContext, markup: TokenIndex): void {
  let reportedLine = 0;
  for (const { 0: text, index } of tokens.text(markup).matchAll(OLD_TAG)) {
    const start = tokens.start(markup) + index;
    const line = source.lineAt(start);
    if (line === reportedLine) continue;
    reportedLine = line;
    report({
      at: { start, end: start + text.length },
      id: 'removedTag',
      facts: { tag: text },
      // Templates for JavaScript use the same marks.
      advisory: text.startsWith('<%'),
    });
  }
}

export default defineRule({
  name: 'open-tags',
  description:
    'Requires `<?php` to open PHP, not `<?`, `<%` or a script element. The others depend on a setting or no longer work, and then the code is sent as text. `<?=` is left to `echo-tag`.',
  language: 'php',
  messages,
  example: { bad: '<p><? greet(); ?></p>\n', good: '<p><?php greet(); ?></p>\n' },
  create: (context) => ({
    tokens: {
      [Token.OpenTag]: (tag) => checkOpenTag(context, tag),
      [Token.InlineHtml]: (markup) => checkMarkup(context, markup),
    },
  }),
});
