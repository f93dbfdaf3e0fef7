import { defineRule, type NodeOf, withoutParentheses } from '../../../src/rule-api.js';
import { lowerAscii } from '../../../src/analysis/names/letters.js';

function onlyCall({ body }: NodeOf<'method'>): NodeOf<'call'> | undefined {
  if (body?.statements.length !== 1) return undefined;
  const [only] = body.statements;
  const value = only.kind === 'return' ? only.value : only.kind === 'expressionStatement' ? only.expression : null;
  return value?.kind === 'call' ? value : undefined;
}

function isJust({ name, spread, value }: NodeOf<'argument'>, variable: string): boolean {
  const bare = withoutParentheses(value);
  return !name && !spread && bare.kind === 'variable' && bare.name === variable;
}

export default defineRule({
  name: 'useless-override',
  description:
    "Forbids a method that only passes its parameters to the parent's method of the same name. The class behaves the same without it, and readers look for a difference that is not there.",
  language: 'php',
  messages: {
    onlyCallsParent: () =>
      "This method only calls its parent's: remove it, unless it is there to change the signature.",
  },
  example: {
    bad: '<?php\nclass Cart extends Basket\n{\n    public function add($item)\n    {\n        parent::add($item);\n    }\n}\n',
    good: '<?php\nclass Cart extends Basket\n{\n}\n',
  },
  create: ({ document, report }) => ({
    nodes: {
      method(node) {
        const call = onlyCall(node);
        if (call?.callee.kind !== 'staticFetch' || document.text(call.callee.class).toLowerCase() !== 'parent') return;
        const [parameters, passed] = [node.parameters.items, call.arguments.items];
        if (
          lowerAscii(document.text(call.callee.member)) !== lowerAscii(node.name.name) ||
          passed.length !== parameters.length
        )
          return;
        // A promoted property is work of its own.
        if (parameters.some(({ name, modifiers }, index) => modifiers.length > 0 || !isJust(passed[index], name)))
          return;
        report({
          at: node.name,
          id: 'onlyCallsParent',
        });
      },
    },
  }),
});
