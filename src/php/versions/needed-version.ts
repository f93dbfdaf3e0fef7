import { shared } from '../../text/shared.js';
import type { Node, NodeOf } from '../nodes.js';
import type { PhpFile } from '../php-file.js';
import { Token } from '../token-kinds.js';
import type { TokenIndex, Tokens } from '../tokens.js';
import { visit } from '../traversal.js';
import { versionedSyntax } from './index.js';

/** The oldest PHP that can read the file under any settings. */
export const neededVersion = shared(measure);

function measure(php: PhpFile): number {
  const { tokens } = php;
  let needed = 0;
  const found = (_: TokenIndex, since: number): void => void (needed = Math.max(needed, since));
  const detectors = new Map(Object.entries(versionedSyntax(php, found))) as Map<string, (node: Node) => void>;
  visit(php.program, (node) => {
    const { kind } = node;
    if (kind === 'attributeGroup' && readsAsComment(tokens, node)) return false;
    // Before PHP 5.4, `<?=` needs the setting `short_open_tag`.
    if (kind === 'echo' && tokens.kind(node.first) === Token.EchoTag) found(node.first, 504);
    detectors.get(kind)?.(node);
    return true;
  });
  return needed;
}

/** PHP 7 takes `#[` for the start of a comment, which does no harm while no code follows on that one line. */
function readsAsComment(tokens: Tokens, { first, last }: NodeOf<'attributeGroup'>): boolean {
  const line = tokens.line(first);
  if (tokens.line(last) > line) return false;
  const following = tokens.next(last);
  if (tokens.line(following) === line) return tokens.kind(following) === Token.OpenAttribute;
  for (let token = last + 1; tokens.line(token) === line; token++)
    if (tokens.kind(token) !== Token.Whitespace && tokens.endLine(token) > line) return false;
  return true;
}
