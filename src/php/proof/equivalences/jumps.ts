import type { Node, NodeOf } from '../../nodes.js';
import type { PhpFile } from '../../php-file.js';
import { Token } from '../../token-kinds.js';
import { ancestor, isKind, withoutParentheses } from '../../traversal.js';
import { END, type Equivalence, forKinds } from '../equivalence.js';

const contentOf = (body: Node): readonly Node[] =>
  (body.kind === 'block' ? body.children : [body]).filter((each) => !isKind(each, 'emptyStatement', 'closeTag'));

/** The statement after it is never reached from it. */
function jumpsAway(statement: Node | undefined): boolean {
  while (statement?.kind === 'if' || statement?.kind === 'else') {
    if (statement.kind === 'else') statement = statement.body;
    else if (jumpsAway(statement.body)) statement = statement.alternate ?? undefined;
    else return false;
  }
  if (statement?.kind === 'block') return jumpsAway(contentOf(statement).at(-1));
  if (statement?.kind === 'expressionStatement')
    return isKind(withoutParentheses(statement.expression), 'throw', 'exit');
  return isKind(statement, 'return', 'break', 'continue', 'goto');
}

/** Outside a condition, PHP would declare it before the file runs. */
const declares = (node: Node): boolean =>
  isKind(node, 'function', 'class') || (isKind(node, 'block', 'declare') && node.children.some(declares));

/** An `else` adds nothing if it is empty, or if the branch before it jumps away. */
export const needlessElse: Equivalence = {
  nodes: {
    if({ body, alternate }, parts) {
      if (!alternate) return parts;
      const rest = alternate.kind === 'if' ? [alternate] : contentOf(alternate.body);
      if (rest.length > 0 && (!jumpsAway(body) || rest.some(declares))) return parts;
      const start = parts.findIndex((part) => part === alternate || part === 'else');
      return [...parts.slice(0, start), END, ...rest];
    },
  },
};

/** Climbs only out of an `else`, which is all that `needlessElse` moves to the end of a function. */
function endsFunction(statement: Node): boolean {
  for (let node = statement; ; node = node.parent!) {
    const parent = node.parent!;
    if (isKind(parent, 'function', 'method', 'closure')) return true;
    const isLast =
      parent.kind === 'block'
        ? parent.statements.findLast(({ kind }) => kind !== 'emptyStatement') === node
        : parent.kind === 'else' || (parent.kind === 'if' && parent.alternate === node);
    if (!isLast) return false;
  }
}

/** A function ends with `return;` whether it says so or not. */
export const finalReturns: Equivalence = {
  nodes: { return: (node, parts) => (!node.value && endsFunction(node) ? [] : parts) },
};

function levelOf({ level }: NodeOf<'break' | 'continue'>, php: PhpFile): number | undefined {
  const text = level ? php.text(withoutParentheses(level)) : '1';
  return /^[1-9]\d?$/.test(text) ? Number(text) : undefined;
}

/** `break 1` is `break`, and a `continue` that aims at a `switch` is a `break`. */
export const loopJumps: Equivalence = {
  nodes: forKinds(['break', 'continue'], (node, parts, { php }) => {
    const level = levelOf(node, php);
    if (level === undefined) return parts;
    let target: Node | undefined = node;
    for (let left = level; target && left > 0; left--)
      target = ancestor(target, 'switch', 'for', 'foreach', 'while', 'do');
    const breaks = node.kind === 'break' || target?.kind === 'switch';
    return [breaks ? Token.Break : Token.Continue, String(level), END];
  }),
};
