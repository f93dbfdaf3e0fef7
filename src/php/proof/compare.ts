import type { AllowedChange } from '../../text/language.js';
import type { Node, NodeKind } from '../nodes.js';
import type { PhpFile } from '../php-file.js';
import type { Tokens } from '../tokens.js';
import { isKind } from '../traversal.js';
import { CanonicalForm, type Rewrites } from './canonical-form.js';

/** Compares two files, or only the nodes that `select` picks of each. */
export function areEquivalent(
  before: PhpFile,
  after: PhpFile,
  allowed: ReadonlySet<AllowedChange>,
  rewrites: Rewrites,
  select: (php: PhpFile) => readonly Node[] = ({ program }) => [program],
): boolean {
  const old = new CanonicalForm({ php: before, allowed }, rewrites, select(before));
  const fixed = new CanonicalForm({ php: after, allowed }, rewrites, select(after));
  const sameNames = namesOf(before) === namesOf(after);
  for (let left = old.next(), right = fixed.next(); left !== undefined || right !== undefined;) {
    const isUnchanged =
      typeof left === 'object' &&
      typeof right === 'object' &&
      sameNames &&
      haveSameTokens(before.tokens, left, after.tokens, right);
    if (isUnchanged || left === right) {
      left = old.next();
      right = fixed.next();
    } else if (typeof left === 'object' || typeof right === 'object') {
      if (typeof left === 'object') left = old.open(left);
      if (typeof right === 'object') right = fixed.open(right);
    } else {
      return false;
    }
  }
  return true;
}

/** All that a name's meaning depends on. An import counts only for the code after it. */
function namesOf({ names }: PhpFile): string {
  const scopes = names.scopes.map(({ namespace, statements, imports }) => [
    namespace,
    imports.map(({ kind, fullName, alias }) => `${kind} ${fullName} ${alias}`),
    statements.flatMap((statement, index) => (statement.kind === 'import' ? index : [])),
  ]);
  return JSON.stringify(scopes);
}

/** What these mean does not depend on where they stand. */
const SELF_CONTAINED: ReadonlySet<NodeKind> = new Set([
  'program',
  'import',
  'class',
  'function',
  'method',
  'properties',
  'classConstants',
  'parameters',
  'expressionStatement',
  'return',
  'if',
  'foreach',
]);

const isSelfContained = (node: Node): boolean =>
  SELF_CONTAINED.has(node.kind) || (node.kind === 'block' && isKind(node.parent, 'function', 'method'));

/** White space and comments aside. Most of a fixed file is unchanged, and need not be spelled out. */
function haveSameTokens(before: Tokens, old: Node, after: Tokens, fixed: Node): boolean {
  if (old.kind !== fixed.kind || !isSelfContained(old) || !isSelfContained(fixed)) return false;
  const [oldText, fixedText] = [before.source.text, after.source.text];
  for (let left = old.first, right = fixed.first; ; left = before.next(left), right = after.next(right)) {
    const start = before.start(left);
    const length = before.end(left) - start;
    const shift = after.start(right) - start;
    if (before.kind(left) !== after.kind(right) || after.end(right) - after.start(right) !== length) return false;
    for (let at = start; at < start + length; at++)
      if (oldText.charCodeAt(at) !== fixedText.charCodeAt(at + shift)) return false;
    if (left >= old.last || right >= fixed.last) return left === old.last && right === fixed.last;
  }
}
