import type { AllowedChange } from '../../text/language.js';
import type { Node, NodeKind, NodeOf } from '../nodes.js';
import type { PhpFile } from '../php-file.js';
import { Token } from '../token-kinds.js';
import type { TokenIndex, Tokens } from '../tokens.js';

/** A node that is still to be spelled out, a token kind, or text. */
export type Part = Node | Token | string;

/** Closes the parts of a node. */
export const END = Token.EndOfFile;

export interface ProofContext {
  readonly php: PhpFile;
  readonly allowed: ReadonlySet<AllowedChange>;
}

/** Takes a node's parts as the equivalences before it left them, and returns them unchanged where it does not apply. */
export type NodeRewrite<Subject = Node> = (
  node: Subject,
  parts: readonly Part[],
  context: ProofContext,
) => readonly Part[];

/** The kind that a token of `node` counts as, or null if it does not count. */
export type TokenRewrite = (token: TokenIndex, node: Node, tokens: Tokens) => Token | null;

/**
 * One way in which two spellings mean the same. It rewrites both to the same parts.
 *
 * At first, a node's parts are its kind, its attributes, the name of each modifier, its other tokens and its children in
 * order, and `END`. Keywords and symbols are token kinds, so their letter case never counts, and neither does layout.
 */
export interface Equivalence {
  readonly nodes?: { readonly [Kind in NodeKind]?: NodeRewrite<NodeOf<Kind>> };
  /** Only one equivalence may rewrite a kind of token. */
  readonly tokens?: { readonly [Kind in Token]?: TokenRewrite };
}

/** One rewrite for several kinds of node. */
export function forKinds<Kind extends NodeKind>(
  kinds: readonly Kind[],
  rewrite: NodeRewrite<NodeOf<Kind>>,
): Record<Kind, typeof rewrite> {
  return Object.fromEntries(kinds.map((kind) => [kind, rewrite])) as Record<Kind, typeof rewrite>;
}

/** Puts other parts in the place of a child. */
export function replacing(parts: readonly Part[], child: Node, others: readonly Part[]): Part[] {
  const index = parts.indexOf(child);
  return [...parts.slice(0, index), ...others, ...parts.slice(index + 1)];
}
