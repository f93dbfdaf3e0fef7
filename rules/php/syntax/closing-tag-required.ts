import { islandsOf } from '../../../src/analysis/islands.js';
import { defineRule } from '../../../src/rule-api.js';

export default defineRule({
  name: 'closing-tag-required',
  description:
    'Requires a `?>` for each opening tag. A file that was cut short is then easy to tell. A file that ends in the data of `__halt_compiler()` is left alone.',
  language: 'php',
  messages: { notClosed: () => 'Close this tag with `?>` at the end of the file.' },
  example: { bad: '<?php\n$total = 0;\n', good: '<?php\n$total = 0;\n?>\n' },
  create({ document, report }) {
    let halts = false;
    return {
      nodes: { halt: () => void (halts = true) },
      file() {
        const last = islandsOf(document).islands.at(-1);
        if (last && last.close < 0 && !halts) report({ at: last.open, id: 'notClosed' });
      },
    };
  },
});
