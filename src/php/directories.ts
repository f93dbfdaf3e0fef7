import type { Node, NodeOf } from './nodes.js';
import type { PhpFile } from './php-file.js';

/** A path, and how many levels calls of `dirname()` go up from it. */
export interface Ascent {
  readonly path: Node;
  readonly levels: number;
}

/** Only for a fixed number of levels. In a namespace, the bare name may be another function. */
export function ascentOf(php: PhpFile, node: Node): Ascent | undefined {
  if (node.kind !== 'call' || !callsDirname(php, node)) return undefined;
  const { items } = node.arguments;
  if (items.length === 0 || items.length > 2 || items.some(({ name, spread }) => name || spread)) return undefined;
  const levels = items.length === 2 ? php.text(items[1]) : '1';
  return /^[1-9]\d{0,3}$/.test(levels) ? { path: items[0].value, levels: Number(levels) } : undefined;
}

function callsDirname({ names }: PhpFile, { callee }: NodeOf<'call'>): boolean {
  if (callee.kind !== 'name' || !/^\\?dirname$/i.test(callee.name)) return false;
  if (callee.name.startsWith('\\')) return true;
  return names.resolve(callee).toLowerCase() === 'dirname' && names.scopeAt(callee.first).namespace === '';
}

/** Through all nested calls. */
export function wholeAscentOf(php: PhpFile, node: Node): Ascent {
  let whole: Ascent = { path: node, levels: 0 };
  for (let step; (step = ascentOf(php, whole.path));) whole = { path: step.path, levels: whole.levels + step.levels };
  return whole;
}

export const isFileConstant = (php: PhpFile, node: Node): boolean =>
  node.kind === 'magicConstant' && php.text(node).toUpperCase() === '__FILE__';
