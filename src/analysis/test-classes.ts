import { ancestor, type Node, type NodeOf } from '../rule-api.js';

/** By its own name or that of a parent, since the classes above it are in other files. */
export const isTestClass = (node: NodeOf<'class'>): boolean =>
  node.classKind === 'class' &&
  node.extends.length > 0 &&
  (/Test(?:Case)?$/.test(node.name?.name ?? '') ||
    [...node.extends, ...node.implements].some(({ name }) => /Test(?:Case)?(?:Interface)?$/.test(name)));

export function isInTestClass(node: Node): boolean {
  const owner = ancestor(node, 'class');
  return !!owner && isTestClass(owner);
}

/** The method that is called on `$this`, `self` or `static`. Undefined for any other node. */
export function ownMethodOf(node: Node): NodeOf<'identifier'> | undefined {
  if (node.kind !== 'call') return undefined;
  const { callee } = node;
  if (callee.kind !== 'propertyFetch' && callee.kind !== 'staticFetch') return undefined;
  const isOwn =
    callee.kind === 'propertyFetch'
      ? callee.object.kind === 'variable' && callee.object.name === 'this'
      : callee.class.kind === 'name' && /^(?:self|static)$/i.test(callee.class.name);
  return isOwn && callee.member.kind === 'identifier' ? callee.member : undefined;
}
