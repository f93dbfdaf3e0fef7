// The docblock that describes a file.
import { option, type PhpFile, Token, type TokenIndex } from '../../rule-api.js';
import { opensLikeDocblock, startsDeclaration } from './docblock-parts.js';

export const FILE_DOCBLOCK_OPTIONS = {
  allowPreamble: option.boolean(false, "A `declare` and a modeline for Vim may come before the file's docblock."),
  includesTakeDocblock: option.boolean(true, 'A docblock before an `include` describes that, and not the file.'),
};

export interface FileStart {
  readonly openTag: TokenIndex;
  /** The token that stands where the docblock belongs. */
  readonly first: TokenIndex;
  /** It is a docblock, and describes no declaration. */
  readonly isDocumented: boolean;
}

const INCLUDING = new Set([Token.Include, Token.IncludeOnce, Token.Require, Token.RequireOnce]);

/** Undefined for a file without an opening tag. */
export function startOfFile(
  php: PhpFile,
  options: { readonly allowPreamble: boolean; readonly includesTakeDocblock: boolean },
): FileStart | undefined {
  const { tokens } = php;
  let openTag = 0;
  while (openTag < tokens.count && tokens.kind(openTag) !== Token.OpenTag) openTag++;
  if (openTag === tokens.count) return undefined;
  let first = tokens.nextVisible(openTag);
  if (options.allowPreamble) {
    if (tokens.kind(first) === Token.Declare) first = tokens.nextVisible(php.ownerOf(first).last);
    if (!opensLikeDocblock(tokens, first) && /^[/#].*vim:/.test(tokens.text(first))) first = tokens.nextVisible(first);
  }
  if (!opensLikeDocblock(tokens, first)) return { openTag, first, isDocumented: false };
  let next = tokens.nextVisible(first);
  while (tokens.kind(next) === Token.OpenAttribute) next = tokens.nextVisible(tokens.partner(next));
  const kind = tokens.kind(next);
  const isTaken = startsDeclaration(kind) || (options.includesTakeDocblock && INCLUDING.has(kind));
  return { openTag, first, isDocumented: !isTaken };
}
