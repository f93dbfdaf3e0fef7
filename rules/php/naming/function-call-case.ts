import { defineRule, option, quote, replace } from '../../../src/rule-api.js';
import { builtInCalled, declaredFunctions, loadBuiltIns } from '../../../src/analysis/built-ins/built-ins.js';

const SNIFF = 'Squiz.PHP.LowercasePHPFunctions';

export default defineRule({
  name: 'function-call-case',
  description:
    'Calls functions by their names in lower case, which PHP takes for the same. A function that the file declares ' +
    'with capitals is left to `naming`.',
  language: 'php',
  options: { builtInOnly: option.boolean(false, "Checks only calls of PHP's own functions.") },
  example: { bad: '<?php\necho UCFirst($city);\n', good: '<?php\necho ucfirst($city);\n' },
  phpcs: { [SNIFF]: { options: { builtInOnly: true } } },
  prepare: loadBuiltIns,
  create: ({ document, options, prepared, report }) => ({
    nodes: {
      call(node) {
        const { callee } = node;
        if (callee.kind !== 'name' || !/[A-Z][^\\]*$/.test(callee.name)) return;
        const name = callee.name.slice(callee.name.lastIndexOf('\\') + 1);
        const lower = name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
        const isBuiltIn = !!builtInCalled(prepared, document, node);
        const declared = declaredFunctions(document).get(lower)?.name.name;
        if (!isBuiltIn && (options.builtInOnly || (declared ?? lower) !== lower)) return;
        const { end } = document.span(callee);
        // `sendMail` would become `sendmail`, which hides its words: that one is better renamed.
        const readsWell = isBuiltIn || declared !== undefined || !/[a-z][A-Z]/.test(name);
        report({
          at: callee,
          message: `Call ${quote(name)} by a name in lower case.`,
          phpcs: isBuiltIn ? `${SNIFF}.CallUppercase` : undefined,
          fix: () => (readsWell ? replace({ start: end - name.length, end }, lower) : undefined),
        });
      },
    },
  }),
});
