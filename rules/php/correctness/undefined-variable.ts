import { defineRule, option, quote } from '../../../src/rule-api.js';
import { scopesOf, type Use } from '../../../src/analysis/variables/scopes.js';
import { isTruthTested } from '../../../src/analysis/comparisons.js';
import { loadBuiltIns } from '../../../src/analysis/built-ins/built-ins.js';
import { firstToRun, isRead, outermostLoop } from '../../../src/analysis/variables/variable-flow.js';

export default defineRule({
  name: 'undefined-variable',
  description:
    'Forbids reading a variable in a function before anything there can have set it. PHP raises a warning and uses null, and the cause is often a typo. It is left alone where a call may set it by reference, where the function tests it first, and where the function includes a file or calls `extract()`.',
  language: 'php',
  options: {
    fileLevelConditions: option.boolean(
      false,
      'Outside functions, reports a variable that is used as a bare condition before it is set or tested.',
    ),
  },
  messages: {
    neverSet: ({ name }: { name: string }) => `${quote(`$${name}`)} is read here, but nothing has set it.`,
    untestedCondition: ({ name }: { name: string }) =>
      `Test ${quote(`$${name}`)} with \`empty()\` or \`isset()\`: it may not be set.`,
  },
  example: {
    bad: '<?php\nfunction total($prices)\n{\n    return array_sum($price);\n}\n',
    good: '<?php\nfunction total($prices)\n{\n    return array_sum($prices);\n}\n',
  },
  prepare: loadBuiltIns,
  create: ({ document, options, prepared, report }) => ({
    file() {
      const reads = (use: Use): boolean => isRead(document, prepared, use);
      for (const scope of scopesOf(document)) {
        const isFile = scope.node.kind === 'program';
        if (isFile ? !options.fileLevelConditions : scope.dynamic) continue;
        for (const variable of scope.variables.values()) {
          const first = firstToRun(variable);
          if (!reads(first)) continue;
          const facts = { name: variable.name };
          // Inside a loop, an earlier iteration may have set it.
          const loop = outermostLoop(first.node);
          const setter = variable.uses.find((use) => !reads(use));
          if (setter && loop && setter.token <= loop.last && loop.first > scope.node.first) continue;
          if (!isFile) {
            report({ at: first.token, id: 'neverSet', facts });
            continue;
          }
          const condition = variable.uses.find((use) => !reads(use) || isTruthTested(use.node));
          if (condition && reads(condition)) report({ at: condition.token, id: 'untestedCondition', facts });
        }
      }
    },
  }),
});
