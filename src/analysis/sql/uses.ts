import { type Node, type PhpFile, shared } from '../../rule-api.js';
import { scopesOf, type Use } from '../variables/scopes.js';

const mentionsOf = shared((php: PhpFile) => {
  const mentions = new Map<Node, { uses: readonly Use[]; index: number }>();
  for (const { variables } of scopesOf(php)) {
    for (const { uses } of variables.values()) uses.forEach(({ node }, index) => mentions.set(node, { uses, index }));
  }
  return mentions;
});

/** The later mentions of a variable in its scope or, with a step of -1, the earlier ones. The nearest comes first. */
export function* usesFrom(php: PhpFile, variable: Node, step: 1 | -1): Generator<Use> {
  const { uses = [], index = 0 } = mentionsOf(php).get(variable) ?? {};
  for (let at = index + step; uses[at]; at += step) yield uses[at];
}
