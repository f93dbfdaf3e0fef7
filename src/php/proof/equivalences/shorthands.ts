import type { Node } from '../../nodes.js';
import { stringParts, stringValue } from '../../string-values.js';
import { Token } from '../../token-kinds.js';
import { ancestor, isKind, withoutParentheses } from '../../traversal.js';
import { END, type Equivalence, forKinds } from '../equivalence.js';

const NOT_LOCAL = /^(?:this|GLOBALS|_(?:SERVER|GET|POST|FILES|COOKIE|SESSION|REQUEST|ENV))$/;

/** No code runs when it is read, unlike with a property or an element. */
export function isLocalVariable(node: Node): boolean {
  return node.kind === 'variable' && node.name !== null && !NOT_LOCAL.test(node.name);
}

function areSameLocal(a: Node, b: Node): boolean {
  return a.kind === 'variable' && b.kind === 'variable' && a.name === b.name && isLocalVariable(a);
}

function isDiscarded(node: Node): boolean {
  const parent = node.parent!;
  if (parent.kind === 'parenthesized') return isDiscarded(parent);
  return parent.kind === 'expressionStatement' || (parent.kind === 'for' && parent.test.at(-1) !== node);
}

/** `$i++` is `++$i` where nothing takes its value. */
export const discardedIncrements: Equivalence = {
  nodes: { update: (node, parts) => (isDiscarded(node) ? [node.kind, node.operator, node.operand, END] : parts) },
};

/** As a statement, `print` is `echo`. */
export const printStatements: Equivalence = {
  nodes: {
    expressionStatement({ expression }, parts) {
      const inner = withoutParentheses(expression);
      return inner.kind === 'print' ? ['echo', Token.Echo, inner.operand, END] : parts;
    },
  },
};

/** Of a run of `!` and `(bool)`, only the number of negations counts. */
export const doubleNegations: Equivalence = {
  nodes: forKinds(['unary', 'cast'], (node, parts) => {
    let inner: Node = node;
    let isNegated = false;
    while ((inner.kind === 'unary' && inner.operator === '!') || (inner.kind === 'cast' && inner.type === 'bool')) {
      if (inner.kind === 'unary') isNegated = !isNegated;
      inner = withoutParentheses(inner.operand);
    }
    if (inner === node) return parts;
    return isNegated ? ['unary', Token.Not, inner, END] : ['cast', 'bool', inner];
  }),
};

/** `$this` is never null. But a chain with `?->` cannot be passed by reference. */
export const nullsafeThis: Equivalence = {
  nodes: {
    propertyFetch(node, parts) {
      if (node.object.kind !== 'variable' || node.object.name !== 'this') return parts;
      if (!parts.includes(Token.NullsafeArrow)) return parts;
      let chain: Node = node;
      while (isKind(chain.parent, 'propertyFetch', 'staticFetch', 'offset', 'call', 'parenthesized')) {
        if (chain.parent.children[0] !== chain) break;
        chain = chain.parent;
      }
      const yieldsReference = chain.parent!.kind === 'yield' && ancestor(chain, 'method', 'closure')?.byReference;
      if (chain.parent!.kind === 'argument' || yieldsReference) return parts;
      return parts.map((part) => (part === Token.NullsafeArrow ? Token.Arrow : part));
    },
  },
};

/** Backticks call the global `shell_exec()`. In a namespace, the bare name may be another function. */
export const shellCalls: Equivalence = {
  nodes: {
    call({ callee, arguments: { items } }, parts, { php }) {
      if (callee.kind !== 'name' || items.length !== 1 || !/^\\?shell_exec$/i.test(callee.name)) return parts;
      const [{ name, spread, value }] = items;
      if (name || spread || php.names.resolve(callee).toLowerCase() !== 'shell_exec') return parts;
      if (!callee.name.startsWith('\\') && ancestor(callee, 'namespace')?.name) return parts;
      const text = stringValue(php.tokens, value);
      if (text !== undefined) return [Token.Backtick, text, END];
      const isQuoted = value.kind === 'interpolated' && value.form !== 'shell';
      return isQuoted ? [Token.Backtick, ...stringParts(php.tokens, value), END] : parts;
    },
  },
};

/** `$a ? $a : $b` is `$a ?: $b` for a local variable. */
export const shortTernaries: Equivalence = {
  nodes: {
    ternary: ({ test, then }, parts) =>
      then && areSameLocal(withoutParentheses(test), withoutParentheses(then))
        ? parts.filter((part) => part !== then)
        : parts,
  },
};

/** `isset($a) ? $a : $b` is `$a ?? $b` for a local variable. An object may claim to have an element that is null. */
export const issetTernaries: Equivalence = {
  nodes: {
    ternary({ test, then, else: otherwise }, parts) {
      const check = withoutParentheses(test);
      if (!then || check.kind !== 'isset' || check.variables.length !== 1) return parts;
      return areSameLocal(check.variables[0], withoutParentheses(then))
        ? ['binary', then, Token.Coalesce, otherwise, END]
        : parts;
    },
  },
};

const COMPOUND: ReadonlyMap<string, Token> = new Map([
  ['+', Token.PlusAssign],
  ['-', Token.MinusAssign],
  ['*', Token.StarAssign],
  ['/', Token.SlashAssign],
  ['%', Token.PercentAssign],
  ['.', Token.DotAssign],
  ['&', Token.AmpersandAssign],
  ['|', Token.BarAssign],
  ['^', Token.CaretAssign],
  ['??', Token.CoalesceAssign],
]);

/** `$a = $a + $b` is `$a += $b` for a local variable. A `__toString()` that runs in between could change it. */
export const compoundAssignments: Equivalence = {
  nodes: {
    assign({ kind, operator, left, right }, parts) {
      const value = withoutParentheses(right);
      if (operator !== '=' || value.kind !== 'binary' || !areSameLocal(left, withoutParentheses(value.left)))
        return parts;
      if (value.operator === '.' && !isKind(withoutParentheses(value.right), 'string', 'number', 'interpolated'))
        return parts;
      const compound = COMPOUND.get(value.operator);
      return compound === undefined ? parts : [kind, left, compound, value.right, END];
    },
  },
};
