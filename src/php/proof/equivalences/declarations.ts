import type { Node } from '../../nodes.js';
import { END, type Equivalence, forKinds, type Part } from '../equivalence.js';

/** Their order does not matter, and `public` and `var` go without saying, except that they promote a parameter. */
export const modifiers: Equivalence = {
  nodes: forKinds(['class', 'method', 'properties', 'classConstants', 'parameter'], (node, parts) => {
    const start = 1 + node.attributes.length;
    const names = parts.slice(start, start + node.modifiers.length);
    const significant = names.filter((name) => name !== 'public' && name !== 'var').sort();
    if (node.kind === 'parameter' && names.length > 0) significant.push('promoted');
    return [...parts.slice(0, start), ...significant, ...parts.slice(start + names.length)];
  }),
};

function oneByOne(items: readonly Node[], parts: readonly Part[]): Part[] {
  const head = parts.slice(0, parts.indexOf(items[0]));
  return items.flatMap((item) => [...head, item, END]);
}

/** `public $a, $b;` is `public $a; public $b;`, and likewise for constants, traits, `global` and `static`. */
export const declarationLists: Equivalence = {
  nodes: {
    properties: ({ properties }, parts) => oneByOne(properties, parts),
    classConstants: ({ constants }, parts) => oneByOne(constants, parts),
    traitUse: ({ traits, rules }, parts) => (rules?.length ? parts : oneByOne(traits, parts)),
    ...forKinds(['global', 'static'], ({ variables }, parts) => oneByOne(variables, parts)),
  },
};
