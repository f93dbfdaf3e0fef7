import {
  defineRule,
  each,
  message,
  type Node,
  type NodeKind,
  type NodeOf,
  option,
  Token,
  type TokenIndex,
  visit,
} from '../../../src/rule-api.js';

const ADVICE = 'Assign before the condition, or did you mean to compare?';

interface AssignmentFacts {
  readonly inWhile: boolean;
  /** Whose condition it is. */
  readonly statement: NodeKind;
  /** It is the first plain `=` of that condition. */
  readonly isFirst: boolean;
}

const isToVariable = ({ left }: NodeOf<'assign'>): boolean => left.kind !== 'list';

function assignmentOperatorsIn(test: Node): TokenIndex[] {
  const operators: TokenIndex[] = [];
  visit(test, (node) => {
    if (node.kind === 'assign' && isToVariable(node)) operators.push(node.operatorToken);
    return node.kind !== 'closure' && node.kind !== 'class' && node.kind !== 'match';
  });
  return operators;
}

export default defineRule({
  name: 'assignment-in-condition',
  description: 'Forbids an assignment inside a condition. It looks like a comparison, and is often a typo for one.',
  language: 'php',
  options: {
    loops: option.boolean(true, 'Also reports `while ($row = fetch())`.'),
    ternaries: option.boolean(
      false,
      'Also reports a ternary with an assignment in the parentheses before its `?`, as in `($a = 1) ? 2 : 3` and `($a = 1 ? 2 : 3)`.',
    ),
  },
  messages: {
    assignment: message<AssignmentFacts>(ADVICE),
    inTernary: () => ADVICE,
  },
  example: {
    bad: '<?php\nif ($order = find($id)) {\n    ship($order);\n}\n',
    good: '<?php\n$order = find($id);\nif ($order) {\n    ship($order);\n}\n',
  },
  create({ document: { tokens }, report, options }) {
    const check = (test: Node | null, inWhile: boolean): void => {
      if (!test || (inWhile && !options.loops)) return;
      const operators = assignmentOperatorsIn(test);
      const first = operators.filter((each) => tokens.kind(each) === Token.Assign).sort((a, b) => a - b)[0];
      for (const at of operators)
        report({ at, id: 'assignment', facts: { inWhile, statement: test.parent!.kind, isFirst: at === first } });
    };

    /** Without parentheses, nothing shows where a condition starts. */
    function assignmentsBefore(ternary: NodeOf<'ternary'>): TokenIndex[] {
      const { test } = ternary;
      if (tokens.kind(test.last) === Token.CloseParen) {
        const opener = tokens.partner(test.last);
        return assignmentOperatorsIn(test).filter((operator) => operator > opener);
      }
      const outer: NodeOf<'assign'>[] = [];
      for (let node = ternary.parent!; node.kind === 'assign'; node = node.parent!) outer.push(node);
      const whole = outer.at(-1) ?? ternary;
      if (tokens.kind(tokens.previous(whole.first)) !== Token.OpenParen || whole.parent!.kind === 'for') return [];
      return [...outer.filter(isToVariable).map(({ operatorToken }) => operatorToken), ...assignmentOperatorsIn(test)];
    }

    return {
      nodes: {
        ...each(['if', 'switch', 'case', 'match'], ({ test }) => check(test, false)),
        ...each(['while', 'do'], ({ test }) => check(test, true)),
        for: ({ test }) => test.forEach((part) => check(part, false)),
        ...(options.ternaries && {
          ternary: (node) => assignmentsBefore(node).forEach((at) => report({ at, id: 'inTernary' })),
        }),
      },
    };
  },
});
