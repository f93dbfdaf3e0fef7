import { defineRule } from '../../../src/rule-api.js';
import { documentedOption, nameOf, onDeclarations, quotedName } from '../../../src/analysis/comments/documented.js';

export default defineRule({
  name: 'docblock-required',
  description: 'Puts a docblock above each declaration, where editors and documentation tools find it.',
  language: 'php',
  options: { kinds: documentedOption(['classes', 'functions', 'methods'], 'The declarations that need one.') },
  example: { bad: '<?php\nfunction ship() {}\n', good: '<?php\n/** Hands the parcels over. */\nfunction ship() {}\n' },
  create: ({ document, options, report }) =>
    onDeclarations(options.kinds, (node) => {
      if (document.docblockOf(node) >= 0) return;
      report({ at: nameOf(node), message: `Describe ${quotedName(document, node)} in a \`/** */\` block above it.` });
    }),
});
