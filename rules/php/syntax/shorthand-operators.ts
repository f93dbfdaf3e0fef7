import {
  defineRule,
  type Edit,
  isKind,
  type Node,
  option,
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

function changesVariable(expression: Node): boolean {
  let found = false;
  visit(expression, (node) => void (found ||= isKind(node, 'update', 'assign')));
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
  },
  messages: {
    longAssignment: ({ operator }: { operator: string }) =>
      `Write \`${operator}=\` in place of repeating the variable.`,
    longTernary: () => 'Write `?:` in place of repeating the condition.',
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
    return {
      nodes: {
        assign({ operator: sign, operatorToken, left, right, parent }) {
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
        ternary({ test, question, then, colon }) {
          if (!options.ternaries || !then || phpVersion < 503) return;
          const repeated = withoutParentheses(then);
          if (isKind(repeated, 'binary', 'ternary') || !areSame(withoutParentheses(test), repeated)) return;
          if (changesVariable(repeated)) return;
          report({ at: then, id: 'longTernary', fix: () => replace(tokens.span(question, colon), '?:') });
        },
      },
    };
  },
});
