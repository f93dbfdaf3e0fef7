import { ancestor, defineRule, isKind, quote } from '../../../src/rule-api.js';
import { scopesOf } from '../../../src/analysis/variables/scopes.js';
import { isControlStructure, ownStatements } from '../../../src/analysis/control-flow.js';

export default defineRule({
  name: 'returned-variable',
  description:
    'Requires a local variable that a function returns to get a first value at the top, before any control structure. It then has a value on every path. The variable of a `foreach` or a `catch` is left alone.',
  language: 'php',
  messages: {
    notSetAtTop: ({ name }: { name: string }) =>
      `Give ${quote(`$${name}`)} a first value at the top of the function that returns it.`,
  },
  sameFaultAs: { notSetAtTop: ['initialize-before-use', 'undefined-variable'] },
  example: {
    bad: '<?php\nfunction fee($late)\n{\n    if ($late) {\n        $fee = 5;\n    }\n    return $fee;\n}\n',
    good: '<?php\nfunction fee($late)\n{\n    $fee = 0;\n    if ($late) {\n        $fee = 5;\n    }\n    return $fee;\n}\n',
  },
  create: ({ document, report }) => ({
    file() {
      for (const scope of scopesOf(document)) {
        if (scope.dynamic || !isKind(scope.node, 'function', 'method', 'closure')) continue;
        const topEnd = ownStatements(scope.node).find(isControlStructure)?.first ?? scope.node.last;
        for (const { name, uses } of scope.variables.values()) {
          const returned = uses.find(({ node }) => node.parent!.kind === 'return');
          const [{ access, token, node }] = uses;
          if (!returned || access === 'global' || access === 'static') continue;
          if (token < topEnd && access !== 'read' && access !== 'update' && access !== 'element-write') continue;
          if (access === 'write' && ancestor(node, 'foreach', 'catch', 'assign')?.kind !== 'assign') continue;
          report({ at: returned.token, sameFaultAt: token, id: 'notSetAtTop', facts: { name } });
        }
      }
    },
  }),
});
