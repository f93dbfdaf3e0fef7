import { ancestor, isKind, type Node, type NodeOf } from '../../rule-api.js';
import type { Use } from './scopes.js';

export type Loop = NodeOf<'for' | 'foreach' | 'while' | 'do'>;

/** The loop that sets the variable in its header at this use, or counts it in its body. */
export function loopDrivenBy({ node, access }: Use): Loop | undefined {
  if (access !== 'write' && access !== 'update' && access !== 'reference') return undefined;
  let part: Node = node;
  while (isKind(part.parent, 'assign', 'update', 'entry', 'list', 'reference', 'binary', 'parenthesized', 'unary')) {
    part = part.parent;
  }
  const owner = part.parent;
  if (isKind(owner, 'for', 'foreach', 'while', 'do')) return owner;
  return node.parent!.kind === 'update' ? ancestor(node, 'for', 'foreach', 'while', 'do') : undefined;
}
