import { translationCallOf } from '../../../src/analysis/wordpress/translations.js';
import { countAtMost, defineRule, type PhpFile, shared, Token, type TokenIndex } from '../../../src/rule-api.js';

const ANY_FORM = /^[\s/*#]*translators:/i;
const USUAL_FORM = /^(?:\/\/|\/\*(?:\s*\*)?) translators:/i;

const commentStarts = shared((php: PhpFile) => php.comments().map(({ start }) => start));

/** The last comment before a token, if it ends on the line above or no other line of code comes between. */
function commentFor(php: PhpFile, token: TokenIndex): TokenIndex | undefined {
  const { tokens } = php;
  const starts = commentStarts(php);
  const count = countAtMost(starts, tokens.start(token));
  if (count === 0) return undefined;
  const comment = tokens.at(starts[count - 1]);
  const line = tokens.line(token);
  return tokens.endLine(comment) + 1 === line || tokens.line(tokens.nextVisible(comment)) === line
    ? comment
    : undefined;
}

export default defineRule({
  name: 'translators-comment',
  description:
    "Requires a comment that starts with `translators:` right above a text with placeholders in WordPress's translation functions. Translators see that comment, and not the code that fills the placeholders.",
  language: 'php',
  messages: {
    missing: () => 'Explain the placeholders in a `/* translators: ... */` comment right above this line.',
    unusualStart: () => 'Start the comment for translators with `/* translators:` or `// translators:`.',
    docblock: () => 'Open the comment for translators with `/*`, not `/**`.',
  },
  example: {
    bad: "<?php\n$format = __( 'Sent to %s', 'shop' );\n",
    good: "<?php\n/* translators: %s: an email address. */\n$format = __( 'Sent to %s', 'shop' );\n",
  },
  create: ({ document: php, report }) => ({
    nodes: {
      call(node) {
        if (!translationCallOf(php, node)?.texts.some(({ placeholders }) => placeholders.length > 0)) return;
        const at = node.callee;
        const comment = commentFor(php, node.first);
        const text = comment === undefined ? '' : php.tokens.text(comment);
        if (!ANY_FORM.test(text)) report({ at, id: 'missing' });
        else if (php.tokens.kind(comment!) === Token.DocComment) report({ at, id: 'docblock' });
        else if (!USUAL_FORM.test(text)) report({ at, id: 'unusualStart' });
      },
    },
  }),
});
