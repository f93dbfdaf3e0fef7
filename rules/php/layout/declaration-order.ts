import { ownStatements } from '../../../src/analysis/control-flow.js';
import { constantsOf } from '../../../src/analysis/names/declared-names.js';
import { defineRule, each } from '../../../src/rule-api.js';

export default defineRule({
  name: 'declaration-order',
  description:
    'Requires a file or a function to start with its `global` statements, then its constants, then its variables. A reader then sees first what the code depends on. A constant that is made from a variable may follow it.',
  language: 'php',
  messages: {
    lateGlobal: () => 'Put `global` before the constants and variables.',
    lateConstant: () => 'Define constants before the variables.',
  },
  example: { bad: "<?php\n$page = 1;\ndefine('LIMIT', 20);\n", good: "<?php\ndefine('LIMIT', 20);\n$page = 1;\n" },
  create: ({ document, report }) => ({
    nodes: each(['program', 'function', 'method', 'closure'], (scope) => {
      let [hasConstant, hasVariable] = [false, false];
      for (const statement of ownStatements(scope)) {
        if (statement.kind === 'global') {
          if (hasConstant || hasVariable) report({ at: statement.first, id: 'lateGlobal' });
        } else if (statement.kind === 'expressionStatement' && statement.expression.kind === 'assign') {
          hasVariable ||= statement.expression.left.kind === 'variable';
        } else if (constantsOf(document, statement).length > 0) {
          hasConstant = true;
          if (hasVariable && !/\$\w/.test(document.text(statement)))
            report({ at: statement.first, id: 'lateConstant' });
        }
      }
    }),
  }),
});
