import { each, type Node, type NodeOf, type NodeListeners, type Tokens } from '../../rule-api.js';
import { bodyListeners } from '../layout/bodies.js';
import { conditionListeners, isSplitCondition } from '../layout/conditions.js';
import { callListeners, isSplitCall, type SplitBy } from '../layout/call-lists.js';
import { linksOfSplitChain } from '../layout/chains.js';
import { isSplitSignature, listsOf, SIGNATURES } from '../layout/signatures.js';
import type { Alignments } from './alignments.js';
import type { Outline } from './outline.js';

export const PSR12_LISTS = ['arguments', 'parameters', 'conditions', 'interfaces', 'arrays'] as const;
export const LISTS = [...PSR12_LISTS, 'chains', 'arrowFunctions'] as const;

/** `anonymousClasses` is for their arguments and interfaces. */
export const SIZED = [
  'arguments',
  'parameters',
  'conditions',
  'interfaces',
  'terminators',
  'anonymousClasses',
] as const;

/** The columns by which each kind of line is indented. A list that has none is not checked. */
export type Sizes = Readonly<Partial<Record<(typeof LISTS | typeof SIZED)[number], number>>>;

/** Listeners that fill in a file's outline and alignments during the one walk of its tree. */
export function survey(
  tokens: Tokens,
  outline: Outline,
  alignments: Alignments,
  sizes: Sizes,
  splitBy: SplitBy,
): NodeListeners[] {
  function addArray(node: NodeOf<'array'>): void {
    if (tokens.line(node.first) === tokens.line(node.last)) return;
    outline.addArray(node);
    if (sizes.arrays) alignments.addEntries(node, sizes.arrays);
  }

  const sizeIn = (owner: Node, usual: number): number =>
    (owner.kind === 'class' && !owner.name && sizes.anonymousClasses) || usual;

  return [
    bodyListeners(tokens, (body) => {
      outline.addBody(body);
      alignments.addBraces(body);
    }),
    callListeners(tokens, (call) => {
      if (sizes.arguments && isSplitCall(tokens, call, splitBy))
        alignments.addArguments(call, sizeIn(call.owner, sizes.arguments));
    }),
    conditionListeners(tokens, (condition) => {
      if (sizes.conditions && isSplitCondition(tokens, condition)) alignments.addCondition(condition, sizes.conditions);
    }),
    each(SIGNATURES, (node) => {
      if (!sizes.parameters || !isSplitSignature(tokens, node)) return;
      for (const list of listsOf(node)) alignments.addParameters(list, node.keyword, sizes.parameters);
    }),
    each(['if', 'else', 'while', 'do', 'for', 'foreach'], (node) => outline.addControl(node)),
    each(['program', 'namespace', 'block'], (node) => outline.addStatements(node.statements)),
    {
      class(node) {
        outline.addMembers(node.members);
        if (sizes.interfaces) alignments.addInterfaces(node, sizeIn(node, sizes.interfaces));
      },
      switch(node) {
        if (sizes.terminators) alignments.addTerminators(node, sizes.terminators);
      },
      case: (node) => outline.addCase(node),
      array: addArray,
    },
    sizes.chains
      ? { propertyFetch: (node) => alignments.addChain(linksOfSplitChain(tokens, node), sizes.chains!) }
      : {},
    sizes.arrowFunctions ? { arrowFunction: (node) => alignments.addArrowFunction(node, sizes.arrowFunctions!) } : {},
  ];
}
