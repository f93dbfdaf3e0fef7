import { isCloser, isComment, type NodeOf, Token, type TokenIndex, type Tokens } from '../../rule-api.js';
import { type Body, isBraced } from '../layout/bodies.js';
import { ALLMAN, ANONYMOUS_CLASS, classCodes } from '../layout/brace-codes.js';
import { SWITCH_SNIFF, terminatorOf } from '../switch-cases.js';
import { type Condition, PSR12_SPACING } from '../layout/conditions.js';
import { type Call, callCodes } from '../layout/call-lists.js';
import type { Link } from '../layout/chains.js';
import { declarationCodes, isSplitList, isSplitSignature, type Signature } from '../layout/signatures.js';
import { columnAfterMarkup, indentWidth, lineOfCode, startsInComment } from './indents.js';
import type { Demand } from './levels.js';

/** What one line owes to another: a closing brace to its header, an argument to its call. */
export interface Alignment extends Demand {
  readonly phpcs: readonly string[];
}

const CLOSER_CODES = ['Squiz.WhiteSpace.ScopeClosingBrace.Indent'];
const FUNCTION_BRACE_CODES = [...declarationCodes('BraceIndent'), `${ALLMAN}.BraceIndent`];
const CLASS_BRACE_CODES = classCodes('SpaceBeforeBrace');
const PARAMETER_CODES = declarationCodes('Indent');
const TERMINATOR_CODES = [`${SWITCH_SNIFF}.BreakIndent`];
const CONDITION_CODES = [`${PSR12_SPACING}.LineIndent`];
const CONDITION_CLOSER_CODES = [`${PSR12_SPACING}.CloseParenthesisIndent`];
const NO_CODES: readonly string[] = [];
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
  private readonly byLine = new Map<number, Alignment[]>();

  constructor(
    private readonly tokens: Tokens,
    private readonly options: AlignmentOptions,
  ) {}

  of(line: number): readonly Alignment[] {
    return this.byLine.get(line) ?? NONE;
  }

  addBraces(body: Body): void {
    const { tokens } = this;
    const { keyword, opener, closer } = body;
    if (tokens.line(keyword) === tokens.line(closer)) return;
    const width = columnAfterMarkup(tokens, keyword, this.options.tabWidth) ?? this.indentAt(keyword);
    if (tokens.line(opener) > tokens.line(keyword) && isBraced(tokens, body))
      this.add(opener, width, true, this.openerCodes(body));
    const tag = tokens.previousVisible(closer);
    const followsTag = tokens.kind(tag) === Token.OpenTag && tokens.line(tag) === tokens.line(closer);
    if (tokens.line(closer) > tokens.line(opener)) this.add(followsTag ? tag : closer, width, true, CLOSER_CODES);
  }

  addTerminator(node: NodeOf<'case'>, size: number): void {
    const terminator = terminatorOf(node);
    if (!terminator || !this.tokens.startsLine(node.first)) return;
    this.add(terminator.first, this.indentAt(node.first) + size, true, TERMINATOR_CODES);
  }

  /** Each argument starts one level in, and no line of it stands further out. */
  addArguments(call: Call, size: number): void {
    const { tokens } = this;
    const { items } = call;
    const codes = callCodes(tokens, call, 'Indent');
    const width = this.indentAt(call.name);
    let index = 0;
    this.eachLineStart(call.opener, (token) => {
      while (index < items.length && items[index].last < token) index++;
      const isInside = index < items.length && items[index].first < token;
      const isRemark = isComment(tokens.kind(token)) && tokens.line(tokens.next(token)) > tokens.line(token);
      const before = tokens.kind(tokens.previousVisible(token));
      if (isRemark && index === 0 && !isInside) return;
      const isExact = isRemark ? before === Token.Comma : before !== Token.HeredocEnd;
      this.add(token, width + size, !isInside && isExact, codes);
    });
    this.addCloser(call.closer, width, codes);
  }

  addParameters(
    list: NodeOf<'parameters' | 'closureUses'>,
    keyword: TokenIndex,
    size: number,
    codes: readonly string[] = PARAMETER_CODES,
  ): void {
    const width = this.indentAt(keyword);
    this.eachLineStart(list.first, (token) => {
      if (this.tokens.enclosing(token) === list.first) this.add(token, width + size, true, codes);
    });
    this.addCloser(list.last, width, codes);
  }

  addCondition({ keyword, opener, closer }: Condition, size: number): void {
    const { tokens } = this;
    const width = this.indentAt(keyword);
    this.eachLineStart(opener, (token) => {
      const kind = tokens.kind(token);
      const closesOwnLine = isCloser(kind) && this.indentAt(tokens.partner(token)) === width;
      if (closesOwnLine && this.options.allowCloserUnderKeyword) return;
      const isText = isComment(kind) || kind === Token.String || kind === Token.Quote;
      const isOverlooked = (isText || token + 1 === closer) && this.isAtMargin(token);
      this.add(token, width + size, false, isOverlooked ? NO_CODES : CONDITION_CODES);
    });
    this.add(closer, width, true, CONDITION_CLOSER_CODES);
  }

  addInterfaces(node: NodeOf<'class'>, size: number): void {
    const code = `${node.name ? 'PSR2.Classes.ClassDeclaration' : ANONYMOUS_CLASS}.InterfaceWrongIndent`;
    for (const { first } of node.classKind === 'interface' ? node.extends : node.implements) {
      this.add(first, this.indentAt(node.keyword) + size, true, [code]);
    }
  }

  /** The items of an array stand whole levels in. Past two levels they are lined up with something on purpose. */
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
      if (offset > 0 && offset < size * 2 && offset !== size) this.add(item!.first, width + size, true, NO_CODES);
    }
  }

  addChain(links: readonly Link[], size: number): void {
    for (const { first, operatorToken } of links) this.add(operatorToken, this.indentAt(first) + size, true, NO_CODES);
  }

  addArrowFunction({ keyword, parameters, body }: NodeOf<'arrowFunction'>, size: number): void {
    if (isSplitList(this.tokens, parameters)) this.addParameters(parameters, keyword, size, NO_CODES);
    this.add(this.tokens.previous(body.first), this.indentAt(keyword) + size, true, NO_CODES);
  }

  /** Spaces after the tabs give way to the usual width or, for a line that stands much deeper, to its tabs alone. */
  private addWholeTabs(token: TokenIndex, usual: number, size: number): void {
    const { tabWidth } = this.options;
    const actual = this.indentAt(token);
    if (actual % tabWidth === 0) return;
    const width = actual < usual + size ? usual : actual;
    this.add(token, width - (width % tabWidth), true, NO_CODES);
  }

  private openerCodes({ kind, owner, opener }: Body): readonly string[] {
    const { tokens } = this;
    if (tokens.line(opener) !== tokens.line(tokens.previous(opener)) + 1) return NO_CODES;
    if (kind === 'class') return CLASS_BRACE_CODES;
    return kind === 'function' && !isSplitSignature(tokens, owner as Signature) ? FUNCTION_BRACE_CODES : NO_CODES;
  }

  private eachLineStart(opener: TokenIndex, listener: (token: TokenIndex) => void): void {
    const { tokens } = this;
    for (let token = opener + 1, closer = tokens.partner(opener); token < closer; token++) {
      if (tokens.kind(token - 1) === Token.Whitespace && tokens.line(token - 1) < tokens.line(token)) listener(token);
    }
  }

  /** PHP_CodeSniffer overlooks the closing parenthesis of a list if it has no indent at all. */
  private addCloser(closer: TokenIndex, width: number, codes: readonly string[]): void {
    this.add(closer, width, true, this.isAtMargin(closer) ? NO_CODES : codes);
  }

  private isAtMargin(token: TokenIndex): boolean {
    return this.tokens.start(token) === this.tokens.source.lineStart(this.tokens.line(token));
  }

  private indentAt(token: TokenIndex): number {
    const { tokens } = this;
    const line = lineOfCode(tokens, token);
    return !tokens.startsLine(token) && startsInComment(tokens, line)
      ? 0
      : indentWidth(tokens.source, line, this.options.tabWidth);
  }

  private add(token: TokenIndex, width: number, exact: boolean, phpcs: readonly string[]): void {
    if (!this.tokens.startsLine(token)) return;
    const line = this.tokens.line(token);
    const others = this.byLine.get(line);
    if (others) others.push({ width, exact, phpcs });
    else this.byLine.set(line, [{ width, exact, phpcs }]);
  }
}
