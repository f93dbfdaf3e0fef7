import { Token } from '../../token-kinds.js';
import type { Equivalence } from '../equivalence.js';

/** `<?=` is `<?php echo`, and tags with no output between them do nothing. */
export const phpTags: Equivalence = {
  tokens: { [Token.OpenTag]: () => null, [Token.EchoTag]: () => Token.Echo },
  nodes: { closeTag: () => [] },
};

/** Output that the rule may change: markup, which its own language proves, or white space after the last `?>`. */
export const allowedOutput: Equivalence = {
  nodes: {
    inlineHtml(node, parts, { php, allowed }) {
      if (allowed.has('markup')) return [];
      const isBlankEnd = node.last === php.tokens.count - 2 && /^[ \t\r\n]*$/.test(php.text(node));
      return isBlankEnd && allowed.has('file-edges') ? [] : parts;
    },
  },
};
