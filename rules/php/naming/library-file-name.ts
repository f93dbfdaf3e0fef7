import { defineRule, option, quote, visit } from '../../../src/rule-api.js';
import { ownStatements } from '../../../src/analysis/control-flow.js';
import { declares, isNeutral } from '../../../src/analysis/library-statements.js';

export default defineRule({
  name: 'library-file-name',
  description:
    'Requires a set ending in the name of a file that only declares classes or functions. The name then shows that the file is safe to include, and is not a page.',
  language: 'php',
  options: {
    classes: option.string('.class.php', 'The ending for a file of classes.'),
    functions: option.string('.func.php', 'The ending for a file of functions.'),
  },
  messages: {
    missingEnding: ({ ending, kinds }: { ending: string; kinds: readonly string[] }) =>
      `End the file's name in ${quote(ending)}: it only declares ${kinds.join(' and ')}.`,
  },
  example: {
    path: 'postage.php',
    goodPath: 'postage.func.php',
    bad: '<?php\nfunction postage() {}\n',
    good: '<?php\nfunction postage() {}\n',
  },
  create: ({ document, path, options, reportFile }) => ({
    file() {
      if (!ownStatements(document.program).every((statement) => declares(statement) || isNeutral(document, statement)))
        return;
      const declared = new Set<'classes' | 'functions'>();
      visit(document.program, ({ kind }) => {
        if (kind === 'class' || kind === 'function') declared.add(kind === 'class' ? 'classes' : 'functions');
        return kind !== 'class' && kind !== 'function' && kind !== 'expressionStatement';
      });
      const kinds = [...declared].sort();
      if (kinds.length === 0 || kinds.some((kind) => path.endsWith(options[kind]))) return;
      reportFile({ id: 'missingEnding', facts: { ending: options[kinds[0]], kinds } });
    },
  }),
});
