import { defineRule, option, quote } from '../../../src/rule-api.js';
import { scopesOf, type Use } from '../../../src/analysis/variables/scopes.js';
import { firstToRun, withAccessors } from '../../../src/analysis/variables/variable-flow.js';

/** Outside functions, `$config['key'] = 1` adds to what another file has set up. */
function accumulates({ access, node }: Use, isFile: boolean): boolean {
  const whole = withAccessors(node);
  if (access === 'update') return !isFile || whole === node;
  if (access !== 'element-write') return false;
  return !isFile || (whole === node.parent && whole.kind === 'offset' && !whole.index);
}

export default defineRule({
  name: 'initialize-before-use',
  description:
    'Requires a variable to get a first value before code appends to it, adds to it or increments it. Otherwise PHP may raise a warning, or the code builds on a value that was left from elsewhere.',
  language: 'php',
  options: {
    onlyNotices: option.boolean(
      false,
      'Reports only what is sure to raise a notice: `+=`, `.=`, `++` and similar operators inside a function.',
    ),
  },
  messages: {
    notInitialized: ({ name }: { name: string }) => `Give ${quote(`$${name}`)} a first value before adding to it.`,
  },
  example: {
    bad: '<?php\nforeach ($prices as $price) {\n    $total += $price;\n}\n',
    good: '<?php\n$total = 0;\nforeach ($prices as $price) {\n    $total += $price;\n}\n',
  },
  create: ({ document, options, report }) => ({
    file() {
      for (const { node, dynamic, variables } of scopesOf(document)) {
        const isFile = node.kind === 'program';
        if (isFile ? options.onlyNotices : dynamic) continue;
        for (const variable of variables.values()) {
          const first = firstToRun(variable);
          if (options.onlyNotices && first.access !== 'update') continue;
          if (accumulates(first, isFile))
            report({ at: first.token, id: 'notInitialized', facts: { name: variable.name } });
        }
      }
    },
  }),
});
