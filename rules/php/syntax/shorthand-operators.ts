import {
  defineRule,
  type Edit,
  isKind,
  message,
  type Node,
  type NodeKind,
  type NodeOf,
  option,
  remove,
  replace,
  visit,
  withoutParentheses,
} from '../../../src/rule-api.js';

const COMBINABLE: ReadonlySet<string> = new Set(['+', '-', '*', '/', '%', '.', '&', '|', '^']);
const COMMUTATIVE: ReadonlySet<string> = new Set(['*', '&', '|', '^']);

function startsAtVariable(target: Node): boolean {
  let base = target;
  while (isKind(base, 'offset', 'propertyFetch')) base = base.children[0];
  return base.kind === 'variable';
}

function holds(expression: Node, ...kinds: NodeKind[]): boolean {
  let found = false;
  visit(expression, (node) => void (found ||= isKind(node, ...kinds)));
  return found;
}

export default defineRule({
  name: 'shorthand-operators',
  description:
    'Requires `+=`, `?:` and the like in place of an operand that is written twice. The reader need not check that both are the same. There is a fix only for a plain variable, since anything else is then evaluated once, not twice.',
  language: 'php',
  options: {
    assignments: option.boolean(true, 'Reports `$a = $a + $b`.'),
    ternaries: option.boolean(true, 'Reports `$a ? $a : $b`.'),
    coalescing: option.boolean(
      false,
      'Reports `isset($a) ? $a : $b` from PHP 7.0 on, and `$a = $a ?? $b` from 7.4 on.',
    ),
  },
  messages: {
    longAssignment: ({ operator }: { operator: string }) =>
      `Write \`${operator}=\` in place of repeating the variable.`,
    /** `before` is the token before the condition. */
    longTernary: message<{ before: string; isEntry: boolean }>('Write `?:` in place of repeating the condition.'),
    issetTernary: () => 'Write `??` in place of `isset()` and the repeated variable.',
    longCoalescing: () => 'Write `??=` in place of repeating the variable.',
  },
  example: { bad: '<?php\n$total = $total + $tax;\n', good: '<?php\n$total += $tax;\n' },
  create({ document: { tokens }, options, phpVersion, report }) {
    function areSame(a: Node, b: Node): boolean {
      if (a.kind !== b.kind) return false;
      let [left, right] = [a.first, b.first];
      for (; left <= a.last && right <= b.last; left = tokens.next(left), right = tokens.next(right))
        if (tokens.text(left) !== tokens.text(right)) return false;
      return left > a.last && right > b.last;
    }

    function checkCoalescing({ operatorToken, left, right, parent }: NodeOf<'assign'>): void {
      if (phpVersion < 704 || right.kind !== 'binary' || right.operator !== '??') return;
      if (parent!.kind !== 'expressionStatement' || !startsAtVariable(left) || !areSame(left, right.left)) return;
      if (holds(left, 'update', 'assign', 'call') || holds(right, 'ternary')) return;
      report({
        at: operatorToken,
        id: 'longCoalescing',
        fix: () => replace(tokens.span(operatorToken, right.operatorToken), '??='),
      });
    }

    function checkIsset({ test, then, colon }: NodeOf<'ternary'>): void {
      if (phpVersion < 700 || test.kind !== 'isset' || test.variables.length !== 1 || !then) return;
      if (!areSame(test.variables[0], then) || (then.kind === 'variable' && then.name === 'this')) return;
      if (holds(then, 'update', 'assign', 'call', 'parenthesized', 'yield', 'yieldFrom')) return;
      const fix = (): Edit[] => [
        remove({ start: tokens.start(test.first), end: tokens.start(then.first) }),
        replace(tokens.span(colon), '??'),
      ];
      report({ at: test.first, id: 'issetTernary', fix });
    }

    return {
      nodes: {
        assign(node) {
          const { operator: sign, operatorToken, left, right, parent } = node;
          if (options.coalescing && sign === '=') checkCoalescing(node);
          if (!options.assignments || sign !== '=' || right.kind !== 'binary') return;
          const { operator } = right;
          if (!COMBINABLE.has(operator) || !isKind(parent, 'expressionStatement', 'for', 'argument')) return;
          if (!startsAtVariable(left) || [right.left, right.right].some((each) => isKind(each, 'binary', 'assign')))
            return;
          const repeatsFirst = areSame(left, right.left);
          if (!repeatsFirst && !(COMMUTATIVE.has(operator) && areSame(left, right.right))) return;
          const fix = (): Edit => replace(tokens.span(operatorToken, right.operatorToken), `${operator}=`);
          report({ at: operatorToken, id: 'longAssignment', facts: { operator }, fix: repeatsFirst ? fix : undefined });
        },
        ternary(node) {
          const { test, question, then, colon } = node;
          if (options.coalescing) checkIsset(node);
          if (!options.ternaries || !then || phpVersion < 503) return;
          const repeated = withoutParentheses(then);
          if (isKind(repeated, 'binary', 'ternary') || !areSame(withoutParentheses(test), repeated)) return;
          if (holds(repeated, 'update', 'assign')) return;
          const facts = { before: tokens.text(tokens.previous(node.first)), isEntry: node.parent!.kind === 'entry' };
          report({ at: then, id: 'longTernary', facts, fix: () => replace(tokens.span(question, colon), '?:') });
        },
      },
    };
  },
});
