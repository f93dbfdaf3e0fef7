import { isCloser, isComment, type NodeOf, Token, type TokenIndex, type Tokens } from '../../rule-api.js';
import { followsLineBreak } from '../layout/line-gaps.js';
import { type Body, type BodyKind, isBraced } from '../layout/bodies.js';
import { bracedBodyOf, terminatorOf } from '../switch-cases.js';
import type { Condition } from '../layout/conditions.js';
import { type Call, type Callee, calleeOf } from '../layout/call-lists.js';
import type { Link } from '../layout/chains.js';
import { isSplitList, shapeOf, type Signature, type SignatureShape } from '../layout/signatures.js';
import { columnAfterMarkup, indentWidth, lineOfCode, startsInComment } from './indents.js';
import type { Demand } from './demands.js';

/** What starts a line that has to line up with another. */
export interface AlignedPart {
  /**
   * A `detachedBrace` is an opening one that is not right below its header. The `lastToken` of a condition has the
   * closing parenthesis right after it.
   */
  readonly part:
    | 'openingBrace'
    | 'detachedBrace'
    | 'closingBrace'
    | 'terminator'
    | 'item'
    | 'itemBelowComment'
    | 'innerCloser'
    | 'lastToken'
    | 'closingBracket'
    | 'interface'
    | 'arrow';
  readonly owner: BodyKind | Callee | 'case' | 'braced case' | 'condition' | 'array' | 'chain' | 'arrow function';
  /** For the opening brace of a function or closure. */
  readonly signature?: SignatureShape;
  /** For an argument: the closing parenthesis of the call shares its line. */
  readonly besideCloser?: boolean;
}

/** The indent that one line takes from another: a closing brace from its header, an argument from its call. */
export interface Alignment extends Demand, AlignedPart {}

const NONE: readonly Alignment[] = [];

export interface AlignmentOptions {
  readonly tabWidth: number;
  /** Whether each level is made of whole tabs. */
  readonly wholeTabs: boolean;
  /** Whether a bracket inside a condition may close under the keyword. */
  readonly allowCloserUnderKeyword: boolean;
}

/** Collects, by line, the alignments that the nodes of a file ask for. Inner ones come after outer ones. */
export class Alignments {
  private readonly byLine: (Alignment[] | undefined)[];

  constructor(
    private readonly tokens: Tokens,
    private readonly options: AlignmentOptions,
  ) {
    this.byLine = new Array(tokens.source.lineCount + 1).fill(undefined);
  }

  of(line: number): readonly Alignment[] {
    return this.byLine[line] ?? NONE;
  }

  addBraces(body: Body): void {
    const { tokens } = this;
    const { keyword, opener, closer } = body;
    if (tokens.line(keyword) === tokens.line(closer)) return;
    const width = columnAfterMarkup(tokens, keyword, this.options.tabWidth) ?? this.indentAt(keyword);
    if (tokens.line(opener) > tokens.line(keyword) && isBraced(tokens, body)) this.addOpeningBrace(body, width);
    const tag = tokens.previousVisible(closer);
    const followsTag = tokens.kind(tag) === Token.OpenTag && tokens.line(tag) === tokens.line(closer);
    if (tokens.line(closer) > tokens.line(opener))
      this.add(followsTag ? tag : closer, width, true, 'closingBrace', body.kind);
  }

  /** A jump is measured from the first of the cases that run into it. */
  addTerminators({ cases }: NodeOf<'switch'>, size: number): void {
    let label: TokenIndex | undefined;
    for (const node of cases) {
      const terminator = terminatorOf(node);
      const hasBraces = bracedBodyOf(node) !== undefined;
      if (hasBraces || label === undefined) label = node.first;
      if (terminator && this.tokens.startsLine(label))
        this.add(terminator.first, this.indentAt(label) + size, true, 'terminator', hasBraces ? 'braced case' : 'case');
      if (terminator || hasBraces) label = undefined;
    }
  }

  /** Each argument starts one level in, and no line of it is further left. */
  addArguments(call: Call, size: number): void {
    const { tokens } = this;
    const { items } = call;
    const callee = calleeOf(tokens, call);
    const width = this.indentAt(call.name);
    let index = 0;
    this.eachLineStart(call.opener, (token) => {
      while (index < items.length && items[index].last < token) index++;
      const isInside = index < items.length && items[index].first < token;
      const isCommentLine = isComment(tokens.kind(token)) && tokens.line(tokens.next(token)) > tokens.line(token);
      const previous = tokens.previousVisible(token);
      const before = tokens.kind(previous);
      if (isCommentLine && index === 0 && !isInside) return;
      const isExact = isCommentLine ? before === Token.Comma : before !== Token.HeredocEnd;
      const isBelowComment = index > 0 && isComment(before) && tokens.startsLine(previous);
      // A heredoc may start at the margin, with its text.
      if (tokens.kind(token) === Token.HeredocStart && this.indentAt(token) === 0) return;
      const besideCloser = tokens.line(token) === tokens.line(call.closer);
      // Where `]);` ends a call, the parenthesis is at fault. The bracket follows its argument once that has moved.
      if (besideCloser && isInside && isCloser(tokens.kind(token))) return;
      const part = isBelowComment ? 'itemBelowComment' : 'item';
      this.add(token, width + size, !isInside && isExact, part, callee, { besideCloser });
    });
    this.add(call.closer, width, true, 'closingBracket', callee);
  }

  addParameters(
    list: NodeOf<'parameters' | 'closureUses'>,
    keyword: TokenIndex,
    size: number,
    owner: 'function' | 'arrow function' = 'function',
  ): void {
    const width = this.indentAt(keyword);
    this.eachLineStart(list.first, (token) => {
      if (this.tokens.enclosing(token) !== list.first) return;
      this.add(token, width + size, true, isCloser(this.tokens.kind(token)) ? 'innerCloser' : 'item', owner);
    });
    this.add(list.last, width, true, 'closingBracket', owner);
  }

  addCondition({ keyword, opener, closer }: Condition, size: number): void {
    const { tokens } = this;
    const width = this.indentAt(keyword);
    this.eachLineStart(opener, (token) => {
      const kind = tokens.kind(token);
      const closesOwnLine = isCloser(kind) && this.indentAt(tokens.partner(token)) === width;
      if (closesOwnLine && this.options.allowCloserUnderKeyword) return;
      this.add(token, width + size, false, token + 1 === closer ? 'lastToken' : 'item', 'condition');
    });
    this.add(closer, width, true, 'closingBracket', 'condition');
  }

  addInterfaces(node: NodeOf<'class'>, size: number): void {
    const owner = node.name ? 'class' : 'anonymous class';
    for (const { first } of node.classKind === 'interface' ? node.extends : node.implements) {
      this.add(first, this.indentAt(node.keyword) + size, true, 'interface', owner);
    }
  }

  /** The items of an array are indented by whole levels. Past two levels they are lined up with something on purpose. */
  addEntries({ first, last, items }: NodeOf<'array'>, size: number): void {
    const { tokens } = this;
    if (!items[0] || tokens.line(items[0].first) === tokens.line(first)) return;
    const width = this.indentAt(first);
    if (this.options.wholeTabs) {
      for (const item of items) if (item) this.addWholeTabs(item.first, width + size, size);
      return this.addWholeTabs(last, width, size);
    }
    for (const item of items) {
      const offset = item ? this.indentAt(item.first) - width : 0;
      if (offset > 0 && offset < size * 2 && offset !== size)
        this.add(item!.first, width + size, true, 'item', 'array');
    }
  }

  addChain(links: readonly Link[], size: number): void {
    for (const { first, operatorToken } of links)
      this.add(operatorToken, this.indentAt(first) + size, true, 'arrow', 'chain');
  }

  addArrowFunction({ keyword, parameters, body }: NodeOf<'arrowFunction'>, size: number): void {
    if (isSplitList(this.tokens, parameters)) this.addParameters(parameters, keyword, size, 'arrow function');
    this.add(this.tokens.previous(body.first), this.indentAt(keyword) + size, true, 'arrow', 'arrow function');
  }

  /** A line with spaces after its tabs gets the usual width or, if it is much deeper, its tabs alone. */
  private addWholeTabs(token: TokenIndex, usual: number, size: number): void {
    const { tabWidth } = this.options;
    const actual = this.indentAt(token);
    if (actual % tabWidth === 0) return;
    const width = actual < usual + size ? usual : actual;
    this.add(
      token,
      width - (width % tabWidth),
      true,
      isCloser(this.tokens.kind(token)) ? 'closingBracket' : 'item',
      'array',
    );
  }

  private addOpeningBrace({ kind, owner, opener }: Body, width: number): void {
    const { tokens } = this;
    const part = tokens.line(opener) === tokens.line(tokens.previous(opener)) + 1 ? 'openingBrace' : 'detachedBrace';
    const signature = kind === 'function' || kind === 'closure' ? shapeOf(tokens, owner as Signature) : undefined;
    this.add(opener, width, true, part, kind, { signature });
  }

  private eachLineStart(opener: TokenIndex, listener: (token: TokenIndex) => void): void {
    const { tokens } = this;
    for (let token = opener + 1, closer = tokens.partner(opener); token < closer; token++) {
      if (followsLineBreak(tokens, token)) listener(token);
    }
  }

  private indentAt(token: TokenIndex): number {
    const { tokens } = this;
    const line = lineOfCode(tokens, token);
    return !tokens.startsLine(token) && startsInComment(tokens, line)
      ? 0
      : indentWidth(tokens.source, line, this.options.tabWidth);
  }

  private add(
    token: TokenIndex,
    width: number,
    exact: boolean,
    part: AlignedPart['part'],
    owner: AlignedPart['owner'],
    details?: Pick<AlignedPart, 'signature' | 'besideCloser'>,
  ): void {
    if (!this.tokens.startsLine(token)) return;
    const line = this.tokens.line(token);
    const alignment = { width, exact, part, owner, signature: details?.signature, besideCloser: details?.besideCloser };
    (this.byLine[line] ??= []).push(alignment);
  }
}
