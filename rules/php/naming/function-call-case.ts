import { defineRule, type Edit, importsOf, option, quote, replace } from '../../../src/rule-api.js';
import {
  type BuiltIn,
  builtInCalled,
  declaredFunctions,
  loadBuiltIns,
} from '../../../src/analysis/built-ins/built-ins.js';

export default defineRule({
  name: 'function-call-case',
  description:
    'Requires lower case in the name of a called function. PHP ignores the case, but a search for the name may not. A function that the file declares with capitals is left to `naming`.',
  language: 'php',
  options: {
    builtInOnly: option.boolean(false, "Checks only calls of PHP's own functions."),
    imports: option.boolean(false, "Checks PHP's own functions in `use function` too."),
  },
  messages: {
    notLowerCase: ({ name }: { name: string; isBuiltIn: boolean; builtIn: BuiltIn | undefined }) =>
      `Call ${quote(name)} by a name in lower case.`,
    importNotLowerCase: ({ name }: { name: string }) => `Import ${quote(name)} by a name in lower case.`,
  },
  example: { bad: '<?php\necho UCFirst($city);\n', good: '<?php\necho ucfirst($city);\n' },
  prepare: loadBuiltIns,
  create: ({ document, options, prepared, report }) => ({
    nodes: {
      import(statement) {
        if (!options.imports) return;
        for (const { kind, fullName: name, item } of importsOf(statement)) {
          const lower = name.toLowerCase();
          if (kind !== 'function' || name === lower || !prepared.functions.has(lower)) continue;
          const fix = (): Edit => replace(document.span(item.name), item.name.name.toLowerCase());
          report({ at: item.name, id: 'importNotLowerCase', facts: { name }, fix });
        }
      },
      call(node) {
        const { callee } = node;
        if (callee.kind !== 'name' || !/[A-Z][^\\]*$/.test(callee.name)) return;
        const name = callee.name.slice(callee.name.lastIndexOf('\\') + 1);
        const lower = name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
        const builtIn = builtInCalled(prepared, document, node);
        const isBuiltIn = !!builtIn;
        const declared = declaredFunctions(document).get(lower)?.name.name;
        if (!isBuiltIn && (options.builtInOnly || (declared ?? lower) !== lower)) return;
        const { end } = document.span(callee);
        // `sendMail` would become `sendmail`, which hides its words: that one is better renamed.
        const readsWell = isBuiltIn || declared !== undefined || !/[a-z][A-Z]/.test(name);
        report({
          at: callee,
          id: 'notLowerCase',
          facts: { name, isBuiltIn, builtIn },
          fix: () => (readsWell ? replace({ start: end - name.length, end }, lower) : undefined),
        });
      },
    },
  }),
});
