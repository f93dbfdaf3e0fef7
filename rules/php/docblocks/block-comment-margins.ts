import { onBlockComments } from '../../../src/analysis/comments/block-comments.js';
import { blankLinesAfter, endsFile } from '../../../src/analysis/layout/line-gaps.js';
import { defineRule, isKind, type PhpFile, Token, type TokenIndex } from '../../../src/rule-api.js';

/** An opening tag, or the `{` or `:` that starts a body. A bare block is no body. */
function startsBody(php: PhpFile, token: TokenIndex): boolean {
  const kind = php.tokens.kind(token);
  if (kind === Token.OpenTag || kind === Token.EchoTag) return true;
  if (kind !== Token.OpenBrace && kind !== Token.Colon) return false;
  const owner = php.ownerOf(token);
  if (owner.kind === 'block') return !isKind(owner.parent, 'program', 'namespace', 'block');
  return isKind(owner, 'class', 'match', 'case', 'namespace', 'traitUse');
}

export default defineRule({
  name: 'block-comment-margins',
  description:
    'Requires a blank line above and below a `/*` comment whose text starts on its second line. Such a comment heads a section of code. At the start of a body or after an opening tag, it has no blank line above.',
  language: 'php',
  messages: {
    notAtTop: () => 'Start this comment on the first line of its block, with no blank line above.',
    noBlankAbove: () => 'Put a blank line above this comment.',
    noBlankBelow: () => 'Put a blank line below this comment.',
  },
  example: {
    bad: '<?php\nopen();\n/*\n * Prices.\n */\nprice();\n',
    good: '<?php\nopen();\n\n/*\n * Prices.\n */\n\nprice();\n',
  },
  create({ document, report }) {
    const { tokens } = document;
    return onBlockComments(tokens, (comment, shape) => {
      if (shape !== 'framed') return;
      const { start, end } = tokens.span(comment);
      const above = tokens.previousVisible(comment);
      const blankLines = blankLinesAfter(tokens, above);
      const at = { start, end: start + '/*'.length };
      if (startsBody(document, above)) {
        if (blankLines !== 0) report({ at, id: 'notAtTop' });
      } else if (blankLines < 1) report({ at, id: 'noBlankAbove' });
      if (blankLinesAfter(tokens, comment) < 1 && !endsFile(tokens, comment))
        report({ at: { start: end - '*/'.length, end }, id: 'noBlankBelow' });
    });
  },
});
