// The declarations that docblocks stand above.
import {
  each,
  type NodeOf,
  option,
  type Option,
  type PhpFile,
  type PhpVisitor,
  type TokenIndex,
} from '../../rule-api.js';
import { type Docblock, docblockOf } from './docblock.js';

const NODE_KINDS = {
  classes: 'class',
  functions: 'function',
  methods: 'method',
  properties: 'properties',
  constants: 'classConstants',
} as const;

export type DocumentedKind = keyof typeof NODE_KINDS;
export type Documentable = NodeOf<(typeof NODE_KINDS)[DocumentedKind]>;
export type Callable = NodeOf<'function' | 'method'>;

export const DOCUMENTED_KINDS = Object.keys(NODE_KINDS) as DocumentedKind[];

export function documentedOption(
  initial: readonly DocumentedKind[],
  description: string,
): Option<readonly DocumentedKind[]> {
  return option.choices(DOCUMENTED_KINDS, initial, description);
}

export const kindOf = ({ kind }: Documentable): DocumentedKind =>
  DOCUMENTED_KINDS.find((name) => NODE_KINDS[name] === kind)!;

/** A finding about what a docblock lacks stands at this name: the docblock itself may be long. */
export function nameOf(node: Documentable): TokenIndex {
  if (node.kind === 'properties') return node.properties[0].first;
  return node.kind === 'classConstants' ? node.constants[0].first : node.name!.first;
}

export const declaredName = ({ tokens }: PhpFile, node: Documentable): string => tokens.text(nameOf(node));

/** Anonymous classes are left out. */
export function onDeclarations(kinds: readonly DocumentedKind[], tell: (node: Documentable) => void): PhpVisitor {
  const nodeKinds = kinds.map((kind) => NODE_KINDS[kind]);
  return { nodes: each(nodeKinds, (node) => (node.kind !== 'class' || node.name) && tell(node)) };
}

/** Each function and method that has a docblock of its own. */
export function onDocumentedCallables(php: PhpFile, tell: (node: Callable, docblock: Docblock) => void): PhpVisitor {
  return {
    nodes: each(['function', 'method'], (node) => {
      const docblock = docblockOf(php, node);
      if (docblock && !docblock.inherits) tell(node, docblock);
    }),
  };
}
