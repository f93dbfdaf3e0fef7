import { defineRule, type Node, type PhpFile, quote } from '../../../src/rule-api.js';
import { scopesOf } from '../../../src/analysis/variables/scopes.js';
import { isControlStructure, ownStatements } from '../../../src/analysis/control-flow.js';

const isEmptyValue = (php: PhpFile, node: Node): boolean =>
  node.kind === 'array'
    ? node.items.length === 0
    : node.first === node.last && /^(?:''|""|0|0\.0|null|false)$/i.test(php.text(node));

export default defineRule({
  name: 'initialize-early',
  description:
    "Requires a variable's empty first value to be set at the top of its function or file, before the first control structure. The reader then sees all the starting values in one place.",
  language: 'php',
  messages: {
    lateInitialization: ({ name }: { name: string }) =>
      `Set the first value of ${quote(`$${name}`)} at the top, before the first control structure.`,
  },
  example: {
    bad: '<?php\nif ($late) {\n    warn();\n}\n$sent = [];\n',
    good: '<?php\n$sent = [];\nif ($late) {\n    warn();\n}\n',
  },
  create: ({ document, report }) => ({
    file() {
      for (const scope of scopesOf(document)) {
        const statements = ownStatements(scope.node);
        const control = statements.findIndex(isControlStructure);
        for (const statement of control < 0 ? [] : statements.slice(control)) {
          if (statement.kind !== 'expressionStatement' || statement.expression.kind !== 'assign') continue;
          const { left, operator, right } = statement.expression;
          if (operator !== '=' || left.kind !== 'variable' || !isEmptyValue(document, right)) continue;
          if (scope.variables.get(left.name ?? '')?.uses[0].node !== left) continue;
          report({
            at: left,
            id: 'lateInitialization',
            facts: { name: left.name! },
          });
        }
      }
    },
  }),
});
