import { defineRule, option } from '../../../src/rule-api.js';

export default defineRule({
  name: 'global-variables',
  description: 'Reports `global` and `$GLOBALS`, which tie a function to state that its callers cannot see.',
  language: 'php',
  options: { atFileLevel: option.boolean(true, 'Also reports a `global` statement outside any function.') },
  example: {
    bad: '<?php\nfunction rate()\n{\n    global $shop;\n    return $shop->rate;\n}\n',
    good: '<?php\nfunction rate($shop)\n{\n    return $shop->rate;\n}\n',
  },
  phpcs: { 'Squiz.PHP.GlobalKeyword': {} },
  create: ({ options, report }) => ({
    inStrings: true,
    nodes: {
      global({ first, parent }) {
        if (!options.atFileLevel && (parent!.kind === 'program' || parent!.kind === 'namespace')) return;
        const message = 'Pass the value in, or get it from a function, in place of `global`.';
        report({ at: first, message, phpcs: 'Squiz.PHP.GlobalKeyword.NotAllowed' });
      },
      variable(node) {
        if (node.name !== 'GLOBALS') return;
        report({ at: node, message: 'Pass the value in, or get it from a function, in place of `$GLOBALS`.' });
      },
    },
  }),
});
