import { defineRule, quoteWhole } from '../../../src/rule-api.js';
import { featureTestsOf } from '../../../src/analysis/built-ins/feature-tests.js';

export default defineRule({
  name: 'array-key-quotes',
  description:
    'Reports an index that is a bare word with small letters, which PHP takes for a constant. There is no fix, since it may be one; a constant that the file defines is left alone.',
  language: 'php',
  example: { bad: '<?php\necho $order[total];\n', good: "<?php\necho $order['total'];\n" },
  create({ document, report }) {
    const declared = new Set<string>();
    return {
      nodes: {
        constStatement: ({ constants }) => constants.forEach(({ name }) => declared.add(name.name)),
        offset({ index }) {
          if (index?.kind !== 'constantFetch' || !/^\w*[a-z]\w*$/.test(index.name) || declared.has(index.name)) return;
          if (featureTestsOf(document).names.has(index.name.toLowerCase()) || document.names.importFor(index)) return;
          report({
            at: index,
            message: `Write ${quoteWhole(`'${index.name}'`)}: without quotes PHP looks for a constant.`,
          });
        },
      },
    };
  },
});
