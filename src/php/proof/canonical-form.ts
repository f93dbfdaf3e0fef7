import { modifierName } from '../modifiers.js';
import type { Node } from '../nodes.js';
import { isCode, Token } from '../token-kinds.js';
import type { TokenIndex } from '../tokens.js';
import {
  type ProofContext,
  END,
  type Equivalence,
  type NodeRewrite,
  type Part,
  type TokenRewrite,
} from './equivalence.js';

/** A list of equivalences, indexed by what they rewrite. */
export class Rewrites {
  readonly nodes = new Map<string, NodeRewrite[]>();
  readonly tokens = new Array<TokenRewrite | undefined>(Token.YieldFrom + 1).fill(undefined);

  constructor(equivalences: readonly Equivalence[]) {
    for (const { nodes = {}, tokens = {} } of equivalences) {
      for (const [kind, rewrite] of Object.entries(nodes))
        this.nodes.set(kind, [...(this.nodes.get(kind) ?? []), rewrite as NodeRewrite]);
      for (const [key, rewrite] of Object.entries(tokens)) {
        const kind: Token = Number(key);
        if (this.tokens[kind]) throw new Error(`Two equivalences rewrite the token ${Token[kind]}.`);
        this.tokens[kind] = rewrite;
      }
    }
  }
}

/** Spells out nodes part by part, so that equivalent code gives the same parts. */
export class CanonicalForm {
  private readonly waiting: Part[];

  constructor(
    private readonly context: ProofContext,
    private readonly rewrites: Rewrites,
    roots: readonly Node[],
  ) {
    this.waiting = roots.toReversed();
  }

  /** Undefined at the end. */
  next(): Part | undefined {
    return this.waiting.pop();
  }

  /** Spells out a node that `next` gave, and returns its first part, or what follows it if it has none. */
  open(node: Node): Part | undefined {
    let parts: readonly Part[] = this.asWritten(node);
    const rewrites = this.rewrites.nodes.get(node.kind);
    if (rewrites) for (const rewrite of rewrites) parts = rewrite(node, parts, this.context);
    for (let index = parts.length - 1; index >= 0; index--) this.waiting.push(parts[index]);
    return this.next();
  }

  private asWritten(node: Node): Part[] {
    const parts: Part[] = [node.kind];
    let token = node.first;
    if ('modifiers' in node) {
      for (const group of node.attributes) parts.push(group);
      for (const modifier of node.modifiers) parts.push(modifierName(this.context.php.tokens, modifier));
      token = node.keyword;
    }
    for (const child of node.children) {
      if (child.first < token) continue;
      for (; token < child.first; token++) this.addToken(parts, token, node);
      parts.push(child);
      token = child.last + 1;
    }
    for (; token <= node.last; token++) this.addToken(parts, token, node);
    parts.push(END);
    return parts;
  }

  private addToken(parts: Part[], token: TokenIndex, node: Node): void {
    const { tokens } = this.context.php;
    const kind = tokens.kind(token);
    if (!isCode(kind)) return;
    const rewrite = this.rewrites.tokens[kind];
    const part = rewrite ? rewrite(token, node, tokens) : kind >= Token.OpenParen ? kind : tokens.text(token);
    if (part !== null) parts.push(part);
  }
}
