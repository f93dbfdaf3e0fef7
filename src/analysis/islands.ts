import { type PhpFile, shared, Token, type TokenIndex, type Tokens } from '../rule-api.js';
import { terminatorOf } from './switch-cases.js';

/** A piece of PHP, from its opening tag to its closing one. */
export interface PhpBlock {
  readonly open: TokenIndex;
  /** -1 where it runs to the end of the file. */
  readonly close: TokenIndex;
}

export interface Islands {
  readonly islands: readonly PhpBlock[];
  /** The inline HTML around them, blank or not. */
  readonly outputs: readonly TokenIndex[];
  /** Some of that is more than white space. */
  readonly hasMarkup: boolean;
}

export const isBlankText = (text: string): boolean => !/[^ \t\r\n]/.test(text);

/** Goes from tag to tag, so that a file of PHP only costs one search of its text. */
export const islandsOf = shared(({ tokens, source }: PhpFile): Islands => {
  const closerAfter = (open: TokenIndex): TokenIndex => {
    for (let at = tokens.end(open); (at = source.text.indexOf('?>', at)) >= 0; at += 2) {
      const token = tokens.at(at);
      if (tokens.kind(token) === Token.CloseTag) return token;
    }
    return -1;
  };
  const islands: PhpBlock[] = [];
  const outputs: TokenIndex[] = [];
  for (let token = 0; token < tokens.count; token++) {
    const kind = tokens.kind(token);
    if (kind === Token.InlineHtml) outputs.push(token);
    if (kind !== Token.OpenTag && kind !== Token.EchoTag) continue;
    const close = closerAfter(token);
    islands.push({ open: token, close });
    if (close < 0) break;
    token = close;
  }
  return { islands, outputs, hasMarkup: outputs.some((output) => !isBlankText(tokens.text(output))) };
});

/** Whether the file prints anything as a template does: markup outside its PHP tags, or a value through `<?=`. */
export const hasTemplateOutput = shared((php: PhpFile): boolean => {
  const { islands, hasMarkup } = islandsOf(php);
  return hasMarkup || islands.some(({ open }) => php.tokens.kind(open) === Token.EchoTag);
});

/** One piece of PHP with no output at all around it, not even white space. A shebang may come first. */
export function isSingleIsland(php: PhpFile): boolean {
  const { islands, outputs } = islandsOf(php);
  const { tokens } = php;
  const hasData = tokens.kind(0) === Token.ByteOrderMark || tokens.kind(tokens.count - 2) === Token.HaltData;
  return islands.length === 1 && outputs.length === 0 && !hasData;
}

/** By the count of its characters or of its lines. */
export const isMostlyMarkup = shared((php: PhpFile): boolean => {
  const { tokens, source } = php;
  const { outputs, hasMarkup } = islandsOf(php);
  if (!hasMarkup) return false;
  const sum = (size: (output: TokenIndex) => number): number => outputs.reduce((all, each) => all + size(each), 0);
  const characters = sum((output) => tokens.end(output) - tokens.start(output));
  const lines = sum((output) => tokens.line(output + 1) - tokens.line(output));
  return characters * 2 >= source.text.length || lines * 2 >= source.lineCount - 1;
});

export function isOneLineIsland(tokens: Tokens, { open, close }: PhpBlock): boolean {
  return close >= 0 && tokens.line(open) === tokens.line(close);
}

export function isEmptyIsland(tokens: Tokens, { open, close }: PhpBlock): boolean {
  return tokens.nextVisible(open) === close;
}

/** The pieces of PHP that span lines amid markup. One that starts or ends the file is the file's own code. */
export const embeddedBlocksOf = shared((php: PhpFile): readonly PhpBlock[] => {
  const { tokens } = php;
  return islandsOf(php).islands.filter((island, index) => {
    const after = island.close < 0 ? tokens.nextVisible(island.open) : island.close + 1;
    return index > 0 && !isOneLineIsland(tokens, island) && tokens.kind(after) !== Token.EndOfFile;
  });
});

const END_KEYWORDS = [Token.EndDeclare, Token.EndFor, Token.EndForeach, Token.EndIf, Token.EndSwitch, Token.EndWhile];

export const isEndKeyword = (kind: Token): boolean => END_KEYWORDS.includes(kind);

/** The token is a closing brace, an `endif` or the like, or the keyword of the jump that ends a case. */
export function endsBlock(php: PhpFile, token: TokenIndex): boolean {
  const kind = php.tokens.kind(token);
  if (kind === Token.CloseBrace || isEndKeyword(kind)) return true;
  const { parent } = php.ownerOf(token);
  return parent?.kind === 'case' && terminatorOf(parent)?.first === token;
}
