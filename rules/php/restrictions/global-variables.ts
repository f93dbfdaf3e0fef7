import { defineRule, option } from '../../../src/rule-api.js';

export default defineRule({
  name: 'global-variables',
  description: 'Forbids `global` and `$GLOBALS`. They tie a function to state that its callers cannot see.',
  language: 'php',
  options: { atFileLevel: option.boolean(true, 'Also reports a `global` statement outside any function.') },
  messages: {
    globalStatement: () => 'Pass the value in, or get it from a function, in place of `global`.',
    globalsArray: () => 'Pass the value in, or get it from a function, in place of `$GLOBALS`.',
  },
  sameFaultAs: { globalStatement: ['forbidden-tokens'], globalsArray: ['forbidden-tokens'] },
  example: {
    bad: '<?php\nfunction rate()\n{\n    global $shop;\n    return $shop->rate;\n}\n',
    good: '<?php\nfunction rate($shop)\n{\n    return $shop->rate;\n}\n',
  },
  create: ({ options, report }) => ({
    inStrings: true,
    nodes: {
      global({ first, parent }) {
        if (!options.atFileLevel && (parent!.kind === 'program' || parent!.kind === 'namespace')) return;
        report({ at: first, id: 'globalStatement' });
      },
      variable(node) {
        if (node.name === 'GLOBALS') report({ at: node, id: 'globalsArray' });
      },
    },
  }),
});
