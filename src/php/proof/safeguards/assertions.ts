import type { AllowedChange } from '../../../text/language.js';
import type { Node } from '../../nodes.js';
import type { PhpFile } from '../../php-file.js';
import { Rewrites } from '../canonical-form.js';
import { areEquivalent } from '../compare.js';
import { EQUIVALENCES } from '../equivalences/index.js';

/** What leaves no trace in PHP's own tree, from which it prints an assertion. */
// prettier-ignore
const UNPRINTED = [
  'phpTags', 'allowedOutput', 'statementEnds', 'trailingCommas', 'emptyArguments', 'idleParentheses', 'colonBlocks',
  'optionalBraces', 'modifiers', 'arraySyntax', 'braceOffsets', 'variableBraces', 'castNames', 'logicalOperators',
  'stringValues', 'interpolatedKeys',
] as const;

const REWRITES = new Rewrites(UNPRINTED.map((name) => EQUIVALENCES[name]));

/** With no description, a failed `assert()` has its own code for its message. */
export function keepsAssertions(before: PhpFile, after: PhpFile, allowed: ReadonlySet<AllowedChange>): boolean {
  return !/\bassert\b/i.test(before.source.text) || areEquivalent(before, after, allowed, REWRITES, printedArguments);
}

function printedArguments({ all: { nodes, kinds } }: PhpFile): Node[] {
  const printed: Node[] = [];
  for (let index = kinds.indexOf('call'); index >= 0; index = kinds.indexOf('call', index + 1)) {
    const node = nodes[index];
    if (node.kind !== 'call' || node.callee.kind !== 'name' || node.arguments.items.length !== 1) continue;
    if (/^\\?assert$/i.test(node.callee.name)) printed.push(node.arguments);
  }
  return printed;
}
