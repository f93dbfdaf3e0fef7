import type { Licence } from '../../text/language.js';
import { modifierName } from '../modifiers.js';
import { type NameUse, symbolKind } from '../names.js';
import type { Declaration, Node, NodeOf, Statement } from '../nodes.js';
import type { PhpFile } from '../php-file.js';
import { isIntegerKey, stringParts, stringValue } from '../string-values.js';
import { isCloser, isCode, isOpener, Token } from '../token-kinds.js';
import type { TokenIndex } from '../tokens.js';

/** A node that is still to be spelled out, a token kind, or text. */
export type Part = Node | Token | string;

const END = Token.EndOfFile;

const ONE_MEANING: Partial<Record<Token, Token>> = {
  [Token.Or]: Token.BooleanOr,
  [Token.And]: Token.BooleanAnd,
  [Token.ElseIf]: Token.If,
  [Token.EchoTag]: Token.Echo,
};

/** Tokens whose whole effect shows in the shape of the tree. */
// prettier-ignore
const STRUCTURE: ReadonlySet<Token> = new Set([
  Token.Semicolon, Token.Comma, Token.Colon, Token.OpenTag, Token.CloseTag, Token.Array, Token.List, Token.Dollar,
  Token.EndIf, Token.EndWhile, Token.EndFor, Token.EndForeach, Token.EndSwitch, Token.EndDeclare,
]);

/** Where parentheses around the whole operand change nothing in any version of PHP. */
const TAKES_ANY_EXPRESSION = ['include', 'return', 'echo', 'print', 'throw', 'case', 'expressionStatement'];

/** Spells out what a file means, piece by piece, so that two spellings with one meaning give the same pieces. */
export class Meaning {
  private readonly waiting: Part[];

  constructor(
    private readonly php: PhpFile,
    private readonly licences: ReadonlySet<Licence>,
  ) {
    this.waiting = [php.program];
  }

  /** Undefined at the end. */
  next(): Part | undefined {
    return this.waiting.pop();
  }

  /** Spells out a node that `next` gave, and returns its first piece, or what follows it if it has none. */
  open(node: Node): Part | undefined {
    const parts = this.spell(node);
    for (let index = parts.length - 1; index >= 0; index--) this.waiting.push(parts[index]);
    return this.next();
  }

  private spell(node: Node): readonly Part[] {
    const { tokens } = this.php;
    switch (node.kind) {
      case 'variable':
        return node.name === null ? this.generic(node) : [Token.Variable, node.name];
      case 'string':
        return [Token.String, stringValue(tokens, node)!, END];
      case 'interpolated':
        return this.interpolated(node);
      case 'identifier':
        return this.identifier(node);
      case 'name':
      case 'namedType':
      case 'constantFetch':
        return [node.kind, this.name(node)];
      case 'number':
      case 'unary': {
        const holder = node.parent!.parent;
        const isBareKey = holder?.kind === 'interpolation' && holder.syntax === 'simple';
        const text = isBareKey ? this.php.text(node) : '';
        return isBareKey && !isIntegerKey(text) ? [Token.String, text, END] : this.generic(node);
      }
      case 'literal':
        return [node.kind, node.value];
      case 'magicConstant':
        return [node.kind, tokens.text(node.first).toLowerCase()];
      case 'cast':
        return [node.kind, node.type, node.operand];
      case 'parenthesized':
        return TAKES_ANY_EXPRESSION.includes(node.parent!.kind) ? [node.expression] : this.generic(node);
      case 'arguments':
        return this.arguments(node);
      case 'list':
        return [node.kind, ...node.items.map((item) => item ?? Token.Comma), END];
      case 'if':
        return [node.kind, node.test, ...body(node.body), ...alternate(node.alternate)];
      case 'for':
        return [node.kind, ...node.init, END, ...node.test, END, ...node.step, END, ...body(node.body)];
      case 'while':
      case 'do':
      case 'foreach':
        return this.generic(node).flatMap((part) => (part === node.body ? body(part) : [part]));
      case 'properties':
        return node.properties.flatMap((item) => this.listed(node, item));
      case 'classConstants':
        return node.constants.flatMap((item) => this.listed(node, item));
      case 'global':
      case 'static':
        return node.variables.flatMap((variable) => [node.kind, variable]);
      case 'traitUse':
        return node.rules?.length ? this.generic(node) : node.traits.flatMap((trait) => [node.kind, trait]);
      case 'inlineHtml':
        return this.output(node);
      // Names are spelled out as the imports resolve them.
      case 'import':
      case 'emptyStatement':
      case 'closeTag':
        return [];
      default:
        return this.generic(node);
    }
  }

  /** The node's kind, then its own tokens and its children in order. */
  private generic(node: Node): Part[] {
    const parts: Part[] = [node.kind];
    let token = node.first;
    if ('modifiers' in node) {
      parts.push(...node.attributes, this.modifiers(node));
      token = node.keyword;
    }
    for (const child of node.children) {
      if (child.first < token) continue;
      for (; token < child.first; token++) this.addToken(parts, token);
      parts.push(child);
      token = child.last + 1;
    }
    for (; token <= node.last; token++) this.addToken(parts, token);
    parts.push(END);
    return parts;
  }

  private addToken(parts: Part[], token: TokenIndex): void {
    const kind = this.php.tokens.kind(token);
    if (!isCode(kind) || isOpener(kind) || isCloser(kind) || STRUCTURE.has(kind)) return;
    const isFixedText = kind > Token.CloseBrace || kind === Token.EchoTag;
    parts.push(isFixedText ? (ONE_MEANING[kind] ?? kind) : this.php.tokens.text(token));
  }

  private modifiers(node: Declaration): string {
    const names = node.modifiers.map((modifier) => modifierName(this.php.tokens, modifier));
    const isPromoted = node.kind === 'parameter' && names.length > 0;
    const telling = names.filter((name) => name !== 'public' && name !== 'var').sort();
    return `${isPromoted ? 'promoted ' : ''}${telling.join(' ')}`;
  }

  /** One item of a list of declarations, as if it were declared alone. */
  private listed(list: NodeOf<'properties' | 'classConstants'>, item: Node): Part[] {
    return [list.kind, ...list.attributes, this.modifiers(list), list.type ?? END, item];
  }

  private interpolated(node: NodeOf<'interpolated'>): Part[] {
    const parts = stringParts(this.php.tokens, node);
    return [node.form === 'shell' ? Token.Backtick : Token.String, ...(parts.length > 0 ? parts : ['']), END];
  }

  private identifier({ name, parent }: NodeOf<'identifier'>): Part[] {
    if (parent!.kind === 'offset') return [Token.String, name, END];
    const isClassName = parent!.kind === 'staticFetch' && name.toLowerCase() === 'class';
    const ignoresCase = isClassName || parent!.kind === 'hook' || parent!.parent?.kind === 'declare';
    return [Token.Identifier, ignoresCase ? name.toLowerCase() : name];
  }

  /** The letter case of a class name counts, since autoloaders make a path of it. */
  private name(node: NameUse): string {
    const { names } = this.php;
    const kind = symbolKind(node);
    if (!kind) return node.parent!.kind === 'namespace' ? node.name : node.name.toLowerCase();
    const fullName = kind === 'function' ? names.resolve(node).toLowerCase() : names.resolve(node);
    const fallsBack = kind !== 'class' && !node.name.includes('\\') && !names.importFor(node);
    return fallsBack ? `?${fullName}` : fullName;
  }

  private arguments(node: NodeOf<'arguments'>): Part[] {
    const { tokens } = this.php;
    const isEmpty = tokens.next(node.first) === node.last;
    return isEmpty && node.parent!.kind !== 'call' ? [] : this.generic(node);
  }

  private output(node: Node): Part[] {
    if (this.licences.has('markup')) return [];
    const text = this.php.text(node);
    const isBlankEnd = node.last === this.php.tokens.count - 2 && /^[ \t\r\n]*$/.test(text);
    return isBlankEnd && this.licences.has('file-edges') ? [] : [node.kind, text];
  }
}

/** The same with braces, with a colon, or bare. */
function body(statement: Statement): Part[] {
  return ['body', ...(statement.kind === 'block' ? statement.statements : [statement]), END];
}

function alternate(node: NodeOf<'if' | 'else'> | null): Part[] {
  if (!node) return [END];
  return node.kind === 'else' ? body(node.body) : body(node);
}
