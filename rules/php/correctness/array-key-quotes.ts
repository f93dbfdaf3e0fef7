import { defineRule, quoteWhole } from '../../../src/rule-api.js';
import { featureTestsOf } from '../../../src/analysis/built-ins/feature-tests.js';

export default defineRule({
  name: 'array-key-quotes',
  description:
    'Requires quotes around an array key that is a word with lower-case letters. Without them PHP looks for a constant, and since PHP 8 it throws an error if there is none. A constant that the file defines is left alone, and there is no fix, since the word may be a constant from another file.',
  language: 'php',
  messages: {
    unquoted: ({ key }: { key: string }) => `Write ${quoteWhole(`'${key}'`)}: without quotes PHP looks for a constant.`,
  },
  example: { bad: '<?php\necho $order[total];\n', good: "<?php\necho $order['total'];\n" },
  create({ document, report }) {
    const declared = new Set<string>();
    return {
      nodes: {
        constStatement: ({ constants }) => constants.forEach(({ name }) => declared.add(name.name)),
        offset({ index }) {
          if (index?.kind !== 'constantFetch' || !/^\w*[a-z]\w*$/.test(index.name) || declared.has(index.name)) return;
          if (featureTestsOf(document).names.has(index.name.toLowerCase()) || document.names.importFor(index)) return;
          report({ at: index, id: 'unquoted', facts: { key: index.name } });
        },
      },
    };
  },
});
