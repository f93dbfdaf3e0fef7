import { defineRule, option } from '../../../src/rule-api.js';
import { indentWidth, lineOfCode, USUAL_TAB_WIDTH } from '../../../src/analysis/indent/indents.js';
import { CALL_SNIFF, callCodes, callListeners, isSplitCall } from '../../../src/analysis/layout/call-lists.js';

const CODE = 'OpeningIndent';

export default defineRule({
  name: 'call-opening-indent',
  description:
    'Starts a split call on a line that is indented by whole levels, since its arguments are measured from there. ' +
    'It has no fix: the right level of a continued line is a matter of taste, and `indent` moves statements.',
  language: 'php',
  options: { size: option.integer(4, 'The columns of one level.') },
  example: {
    bad: '<?php\n$cart\n  ->add(\n      $book\n  );\n',
    good: '<?php\n$cart\n    ->add(\n        $book\n    );\n',
  },
  phpcs: { [CALL_SNIFF]: { codes: [CODE], properties: { indent: 'size' } } },
  create({ document, source, options: { size }, tabWidth, report }) {
    const { tokens } = document;
    let lastLine = 0;
    return {
      nodes: callListeners(tokens, (call) => {
        if (call.owner.kind === 'class' || !isSplitCall(tokens, call)) return;
        const line = lineOfCode(tokens, call.name);
        const start = source.lineStart(line);
        const isOff = indentWidth(source, line, tabWidth || USUAL_TAB_WIDTH) % size > 0;
        if (!isOff || line === lastLine || document.regionAt(start) !== 'code') return;
        lastLine = line;
        report({
          at: { start, end: source.indentEnd(line) },
          message: `Indent the line that opens a split call by a multiple of ${size} columns.`,
          phpcs: callCodes(tokens, call, CODE),
        });
      }),
    };
  },
});
