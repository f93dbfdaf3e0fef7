import { argumentOf, calledFunction, isShadowed } from '../../../src/analysis/calls.js';
import { defineRule, option, stringValue } from '../../../src/rule-api.js';

export default defineRule({
  name: 'fopen-mode',
  description:
    'Requires the mode of `fopen()` to have no `t`, to have its `b` last, and to have that flag always or never. Files are then read and written alike on all systems.',
  language: 'php',
  options: {
    binary: option.choice(['any', 'always', 'never'], 'any', 'Whether the mode has the flag `b`.', {
      noOpinion: 'any',
    }),
  },
  messages: {
    order: () => 'Put `t` and `b` last in the mode, in that order.',
    textFlag: () => 'Remove `t` from the mode.',
    binaryFlag: ({ wanted }: { wanted: boolean }) => (wanted ? 'Add `b` to the mode.' : 'Remove `b` from the mode.'),
  },
  example: { bad: "<?php\n$log = fopen($path, 'br');\n", good: "<?php\n$log = fopen($path, 'rb');\n" },
  create: ({ document, options: { binary }, report }) => ({
    nodes: {
      call(node) {
        const at = calledFunction(document, node) === 'fopen' ? argumentOf(node, 1) : undefined;
        const mode = at?.kind === 'string' ? stringValue(document.tokens, at) : undefined;
        if (
          !at ||
          !mode ||
          mode.length > 8 ||
          !/^(?!.*(.).*\1)(?:[acrwx]\+?|[bet]){1,4}$/.test(mode) ||
          isShadowed(document, node)
        )
          return;
        if (/b[^b]|t[^bt]/.test(mode)) report({ at, id: 'order' });
        const wanted = binary === 'always';
        if (mode.includes('t')) report({ at, id: 'textFlag' });
        else if (binary !== 'any' && mode.includes('b') !== wanted) report({ at, id: 'binaryFlag', facts: { wanted } });
      },
    },
  }),
});
