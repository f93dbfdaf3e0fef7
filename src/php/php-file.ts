import { type Document, LimitFault, type ParseOptions, type Region, SyntaxFault } from '../text/language.js';
import { makeRoomForAnalyses } from '../text/shared.js';
import { Source, type Span } from '../text/source.js';
import { rejectCompileErrors } from './compile-errors/index.js';
import { explainConflict } from './conflict-markers.js';
import { parseTokens } from './grammar/grammar.js';
import { lex } from './lexer/lex.js';
import { Names } from './names.js';
import type { Node, NodeOf } from './nodes.js';
import { LATEST, type Reading, readingsOf } from './readings.js';
import { isComment, Token } from './token-kinds.js';
import type { TokenIndex, Tokens } from './tokens.js';
import { listNodes, type NodeList } from './traversal.js';

export class PhpFile implements Document {
  readonly source: Source;
  readonly all: NodeList;
  private resolver: Names | undefined;
  private commentSpans: Span[] | undefined;
  private lastOwner: Node | undefined;

  constructor(
    readonly tokens: Tokens,
    readonly program: NodeOf<'program'>,
    readonly reading: Reading,
  ) {
    this.source = tokens.source;
    this.all = listNodes(program);
    makeRoomForAnalyses(this);
  }

  get names(): Names {
    return (this.resolver ??= new Names(this.program));
  }

  regionAt(offset: number): Region {
    const token = this.tokens.at(offset);
    const kind = this.tokens.kind(token);
    if (kind === Token.InlineHtml) return 'output';
    if (kind === Token.String || kind === Token.HeredocEnd || kind === Token.HaltData) return 'literal';
    if (this.tokens.isInString(token)) return 'literal';
    return isComment(kind) ? 'comment' : 'code';
  }

  comments(): readonly Span[] {
    return (this.commentSpans ??= this.spansOf(Token.LineComment, Token.BlockComment, Token.DocComment));
  }

  output(): readonly Span[] {
    return this.spansOf(Token.InlineHtml);
  }

  span({ first, last }: Node): Span {
    return this.tokens.span(first, last);
  }

  locate(place: Node | TokenIndex): Span {
    return typeof place === 'number' ? this.tokens.span(place) : this.span(place);
  }

  text({ first, last }: Node): string {
    return this.tokens.text(first, last);
  }

  /** The innermost node that holds the token. */
  ownerOf(token: TokenIndex): Node {
    // Rules ask in the order of the text, so the last answer is near, however deep a chain of operators is.
    let node = this.lastOwner ?? this.program;
    while (node.parent && (token < node.first || token > node.last)) node = node.parent;
    for (;;) {
      const child = childHolding(node.children, token);
      if (!child) return (this.lastOwner = node);
      node = child;
    }
  }

  /** The docblock right before a declaration, or between its attributes and the rest; -1 if it has none. */
  docblockOf(node: Node): TokenIndex {
    const { tokens } = this;
    const attributes = 'attributes' in node ? node.attributes : [];
    for (const start of [node.first, ...attributes.map(({ last }) => tokens.next(last))]) {
      for (let token = start - 1; token > tokens.previous(start); token--) {
        if (tokens.kind(token) === Token.DocComment) return token;
      }
    }
    return -1;
  }

  private spansOf(...kinds: Token[]): Span[] {
    return this.tokens.ofKind(...kinds).map((token) => this.tokens.span(token));
  }
}

function childHolding(children: readonly Node[], token: TokenIndex): Node | undefined {
  for (let low = 0, high = children.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (token < children[middle].first) high = middle;
    else if (token > children[middle].last) low = middle + 1;
    else return children[middle];
  }
  return undefined;
}

/**
 * A false syntax error blocks a merge, so a file has one only if no reading of it parses.
 * @throws SyntaxFault, LimitFault
 */
export function parsePhp(source: Source, options?: ParseOptions): PhpFile {
  let firstFault: SyntaxFault | undefined;
  for (const reading of readingsOf(source.text, options?.phpVersion ?? LATEST)) {
    try {
      const tokens = lex(source, reading);
      const file = new PhpFile(tokens, parseTokens(tokens), reading);
      rejectCompileErrors(tokens, file.all, reading.oldest);
      return file;
    } catch (error) {
      if (error instanceof RangeError) throw new LimitFault('The code is nested too deep to be read.');
      if (!(error instanceof SyntaxFault)) throw error;
      firstFault ??= error;
    }
  }
  throw explainConflict(source, firstFault!);
}

/** For a file that a rule only consults. One that cannot be read gets its finding when it is checked itself. */
export function parseOtherFile(text: string): PhpFile | undefined {
  try {
    return parsePhp(new Source(text));
  } catch (error) {
    if (error instanceof SyntaxFault || error instanceof LimitFault) return undefined;
    throw error;
  }
}
