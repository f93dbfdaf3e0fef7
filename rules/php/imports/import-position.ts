import { defineRule, type Statement } from '../../../src/rule-api.js';

const isPreamble = ({ kind }: Statement): boolean => kind === 'import' || kind === 'declare' || kind === 'inlineHtml';

export default defineRule({
  name: 'import-position',
  description:
    'Requires imports to come before the other code of their file or namespace. Readers look for them there, and an import does not apply to the code above it. Only the first late import is reported.',
  language: 'php',
  messages: { lateImport: () => 'Move the imports above the other code of the file.' },
  example: { bad: '<?php\nstart();\n\nuse Shop\\Cart;\n', good: '<?php\nuse Shop\\Cart;\n\nstart();\n' },
  create({ report }) {
    function check({ statements }: { readonly statements: readonly Statement[] }): void {
      const code = statements.findIndex((statement) => !isPreamble(statement));
      const late = code < 0 ? undefined : statements.find(({ kind }, index) => kind === 'import' && index > code);
      if (late) report({ at: late.first, id: 'lateImport' });
    }
    return { nodes: { program: check, namespace: check } };
  },
});
