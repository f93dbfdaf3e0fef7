import { defineRule, type Expression, type NodeOf, option, quote } from '../../../src/rule-api.js';

function addsToItself({ operator, left, right }: NodeOf<'assign'>): boolean {
  if (operator !== '=') return operator === '+=' || operator === '-=';
  if (right.kind !== 'binary' || (right.operator !== '+' && right.operator !== '-')) return false;
  return left.kind === 'variable' && right.left.kind === 'variable' && left.name === right.left.name;
}

/** The variable that a step counts up or down. */
function countedBy(step: Expression): string | null {
  const isSum = step.kind === 'assign' && addsToItself(step);
  const target = step.kind === 'update' ? step.operand : isSum ? step.left : undefined;
  return target?.kind === 'variable' ? target.name : null;
}

export default defineRule({
  name: 'loop-counter-name',
  description:
    'Requires the counter of a `for` loop to have one of the usual names. Readers recognise `$i` and `$j` as counters at once.',
  language: 'php',
  options: { names: option.list(['i', 'j', 'k', 'l', 'm', 'n'], 'The names for counters, without the `$`.') },
  messages: {
    unusualName: ({ name, allowed }: { name: string; allowed: readonly string[] }) =>
      `Give the counter ${quote(`$${name}`)} one of the names ${allowed.map((each) => quote(`$${each}`)).join(', ')}.`,
  },
  example: {
    bad: '<?php\nfor ($round = 0; $round < 3; $round++) {\n    retry();\n}\n',
    good: '<?php\nfor ($i = 0; $i < 3; $i++) {\n    retry();\n}\n',
  },
  create: ({ options: { names }, report }) => ({
    nodes: {
      for({ init, step }) {
        const counters = step.map(countedBy);
        for (const start of init) {
          if (start.kind !== 'assign' || start.left.kind !== 'variable' || start.right.kind === 'string') continue;
          const { name } = start.left;
          if (name === null || names.includes(name) || !counters.includes(name)) continue;
          report({ at: start.left, id: 'unusualName', facts: { name, allowed: names } });
        }
      },
    },
  }),
});
