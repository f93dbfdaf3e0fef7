import type { Node, NodeKind, NodeOf } from '../nodes.js';
import { Token } from '../token-kinds.js';
import type { TokenIndex, Tokens } from '../tokens.js';

/** Reports one piece of syntax: where it is, the PHP version that added it (0 for any version), and its name. */
export type Found = (at: TokenIndex, since: number, what: string) => void;

export type Detectors = { readonly [Kind in NodeKind]?: (node: NodeOf<Kind>) => void };

/** For the list that `closer` ends. */
export function findTrailingComma(tokens: Tokens, closer: TokenIndex, since: number, found: Found): void {
  const before = tokens.previous(closer);
  if (tokens.kind(before) === Token.Comma) found(before, since, 'A comma at the end of this list');
}

export const isCallee = (node: Node): boolean => node.parent!.kind === 'call' && node.parent!.callee === node;
