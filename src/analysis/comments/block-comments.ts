// Plain comments between `/*` and its end.
import { type PhpVisitor, Token, type TokenIndex, type Tokens } from '../../rule-api.js';
import { isLinterDirective } from './comment-text.js';
import { opensLikeDocblock } from './docblock-parts.js';

/** `hanging` spans lines, and has text on the first. `framed` has none there. */
export type BlockShape = 'oneLine' | 'hanging' | 'framed';

/** Leaves out banners, empty comments, and directives that start on the first line. */
export function onBlockComments(tokens: Tokens, tell: (comment: TokenIndex, shape: BlockShape) => void): PhpVisitor {
  return {
    tokens: {
      [Token.BlockComment](comment) {
        const text = tokens.text(comment);
        if (opensLikeDocblock(tokens, comment) || !/[^/*\s]/.test(text)) return;
        if (/^\/\*[ \t]*[\r\n]/.test(text)) tell(comment, 'framed');
        else if (!isLinterDirective(text))
          tell(comment, tokens.line(comment) === tokens.endLine(comment) ? 'oneLine' : 'hanging');
      },
    },
  };
}
