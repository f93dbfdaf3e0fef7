import type { NodeOf } from '../rule-api.js';

/** By its own name or that of a parent, since the classes above it are in other files. */
export const isTestClass = (node: NodeOf<'class'>): boolean =>
  node.classKind === 'class' &&
  node.extends.length > 0 &&
  (/Test(?:Case)?$/.test(node.name?.name ?? '') ||
    [...node.extends, ...node.implements].some(({ name }) => /Test(?:Case)?(?:Interface)?$/.test(name)));
