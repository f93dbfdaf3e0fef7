import { defineRule, option } from '../../../src/rule-api.js';
import { indentWidth, lineOfCode, USUAL_TAB_WIDTH } from '../../../src/analysis/indent/indents.js';
import {
  type Callee,
  calleeOf,
  callListeners,
  isSplitCall,
  SPLIT_BY,
} from '../../../src/analysis/layout/call-lists.js';

export default defineRule({
  name: 'call-opening-indent',
  description:
    'Requires the line that opens a split call to be indented by whole levels. The arguments are measured from that line, so a wrong indent spreads to all of them. There is no fix, since several levels may be right for a continued line.',
  language: 'php',
  options: { size: option.integer(4, 'The columns of one level.'), splitBy: SPLIT_BY },
  messages: {
    partialLevel: ({ size }: { size: number; callee: Callee }) =>
      `Indent the line that opens a split call by a multiple of ${size} columns.`,
  },
  example: {
    bad: '<?php\n$cart\n  ->add(\n      $book\n  );\n',
    good: '<?php\n$cart\n    ->add(\n        $book\n    );\n',
  },
  create({ document, source, options: { size, splitBy }, tabWidth, report }) {
    const { tokens } = document;
    let lastLine = 0;
    return {
      nodes: callListeners(tokens, (call) => {
        if (!isSplitCall(tokens, call, splitBy)) return;
        const line = lineOfCode(tokens, call.name);
        const start = source.lineStart(line);
        const isOff = indentWidth(source, line, tabWidth || USUAL_TAB_WIDTH) % size > 0;
        if (!isOff || line === lastLine || document.regionAt(start) === 'comment') return;
        lastLine = line;
        report({
          at: { start, end: source.indentEnd(line) },
          id: 'partialLevel',
          facts: { size, callee: calleeOf(tokens, call) },
        });
      }),
    };
  },
});
