import type { PhpFile } from '../../rule-api.js';
import { docblockOf, tagsNamed } from '../comments/docblock.js';
import { hasParents } from './dictated-names.js';
import type { NamedSymbol } from './symbols.js';

/** Hints that the name of a function or method may not be free to change. */
export interface FixedNameFacts {
  /** A method of a class that extends or implements something. */
  readonly mayBeInherited: boolean;
  /** Its docblock has `@deprecated`. */
  readonly isDeprecated: boolean;
}

export function fixedNameFacts(php: PhpFile, { node }: NamedSymbol): FixedNameFacts {
  const docblock = node.kind === 'function' || node.kind === 'method' ? docblockOf(php, node) : undefined;
  return {
    mayBeInherited: node.kind === 'method' && node.parent!.kind === 'class' && hasParents(node.parent!),
    isDeprecated: !!docblock && tagsNamed(docblock, 'deprecated').length > 0,
  };
}
