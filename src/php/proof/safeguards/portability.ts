import type { PhpFile } from '../../php-file.js';
import { LATEST } from '../../readings.js';
import { Token } from '../../token-kinds.js';
import type { TokenIndex, Tokens } from '../../tokens.js';
import { neededVersion } from '../../versions/needed-version.js';

/** The parser falls back on other settings and older versions of PHP, which must not hide what a fix broke. */
export function keepsReading({ reading: before }: PhpFile, { reading: after }: PhpFile): boolean {
  return after.version >= before.version && (after.shortTags || !before.shortTags);
}

export function needsNoNewerPhp(before: PhpFile, after: PhpFile): boolean {
  const { oldest } = before.reading;
  return oldest >= LATEST || neededVersion(after) <= oldest || neededVersion(after) <= neededVersion(before);
}

/**
 * Before PHP 7.3 a heredoc's closing label had to stand alone on its line. Many old projects state no version, so a fix
 * is never the first to end that.
 */
export function addsNoFlexibleHeredoc(before: PhpFile, after: PhpFile): boolean {
  return !hasFlexibleHeredoc(after) || hasFlexibleHeredoc(before);
}

function hasFlexibleHeredoc({ tokens, source }: PhpFile): boolean {
  return tokens.ofKind(Token.HeredocEnd).some((end) => !/^[^ \t;,)\]]+;?$/.test(source.lineText(tokens.line(end))));
}

/** Spellings that an equivalence allows, but that PHP 8 refuses, or that need the setting `short_open_tag`. */
export function addsNoRemovedSyntax(before: PhpFile, after: PhpFile): boolean {
  const fixed = removedSyntaxIn(after);
  if (fixed.size === 0) return true;
  const old = removedSyntaxIn(before);
  return [...fixed].every(([kind, count]) => count <= (old.get(kind) ?? 0));
}

/** How often it is used, by the kind of its token. */
function removedSyntaxIn(php: PhpFile): Map<Token, number> {
  const { tokens } = php;
  const counts = new Map<Token, number>();
  for (const token of tokens.ofKind(Token.OpenBrace, Token.OpenTag, Token.LineComment, Token.Cast)) {
    const kind = tokens.kind(token);
    if (kind === Token.OpenBrace ? opensOffset(php, token) : isRemoved(tokens, token))
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  return counts;
}

function isRemoved(tokens: Tokens, token: TokenIndex): boolean {
  switch (tokens.kind(token)) {
    case Token.OpenTag:
      return tokens.text(token) === '<?';
    case Token.LineComment:
      return tokens.source.text.startsWith('#[', tokens.start(token));
    case Token.Cast:
      return /real/i.test(tokens.text(token));
    default:
      return false;
  }
}

/** An offset holds an expression, so nearly all braces are ruled out without a look at the tree. */
function opensOffset(php: PhpFile, brace: TokenIndex): boolean {
  const { tokens } = php;
  const last = tokens.previous(tokens.partner(brace));
  return last !== brace && tokens.kind(last) !== Token.Semicolon && php.ownerOf(brace).kind === 'offset';
}
