import { type Context, defineRule, quote, replace, Token, type TokenIndex } from '../../../src/rule-api.js';

const OLD_TAG = /<%=?|<script\s[^<>]{0,200}?language\s*=\s*["']?php\b/gi;

const OLD_TAG_CODES: Readonly<Record<string, string>> = {
  '<%': 'MaybeASPOpenTagFound',
  '<%=': 'MaybeASPShortOpenTagFound',
};

function checkOpenTag({ document: { tokens }, report }: Context<'php'>, tag: TokenIndex): void {
  const text = tokens.text(tag);
  if (text === '<?php') return;
  report({
    at: tag,
    message: `Write \`<?php\`, not ${quote(text)}.`,
    phpcs: text === '<?' ? 'Generic.PHP.DisallowShortOpenTag.Found' : 'Generic.PHP.LowercasePHPTag.Found',
    fix: () => replace(tokens.span(tag), tokens.kind(tag + 1) === Token.Whitespace ? '<?php' : '<?php '),
  });
}

function checkMarkup({ document: { tokens }, source, report }: Context<'php'>, markup: TokenIndex): void {
  let reportedLine = 0;
  for (const { 0: text, index } of tokens.text(markup).matchAll(OLD_TAG)) {
    const start = tokens.start(markup) + index;
    const line = source.lineAt(start);
    if (line === reportedLine) continue;
    reportedLine = line;
    const aspCode = OLD_TAG_CODES[text];
    report({
      at: { start, end: start + text.length },
      message: `If ${quote(text)} is meant to open PHP, write \`<?php\`: since PHP 7 it is printed as text.`,
      phpcs: `Generic.PHP.DisallowAlternativePHPTags.${aspCode ?? 'ScriptOpenTagFound'}`,
      // Templates for JavaScript use the same marks.
      advisory: !!aspCode,
    });
  }
}

export default defineRule({
  name: 'open-tags',
  description: 'Opens PHP with `<?php`, not with `<?`, `<%` or a script element. `echo-tag` rules on `<?=`.',
  language: 'php',
  example: { bad: '<p><? greet(); ?></p>\n', good: '<p><?php greet(); ?></p>\n' },
  phpcs: {
    'Generic.PHP.DisallowShortOpenTag': {},
    'Generic.PHP.DisallowAlternativePHPTags': { warnings: Object.values(OLD_TAG_CODES) },
    'Generic.PHP.LowercasePHPTag': {},
  },
  create: (context) => ({
    tokens: {
      [Token.OpenTag]: (tag) => checkOpenTag(context, tag),
      [Token.InlineHtml]: (markup) => checkMarkup(context, markup),
    },
  }),
});
