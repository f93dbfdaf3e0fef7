import { defineRule, option, quote } from '../../../src/rule-api.js';
import { TEAM_BANS } from '../../../src/analysis/bans.js';
import { argumentOf, calledFunction } from '../../../src/analysis/calls.js';
import { debugMarksOf } from '../../../src/analysis/comments/debug-marks.js';

/** With a true second argument these return their text. */
const MAY_RETURN = ['print_r', 'var_export'];

export default defineRule({
  name: 'debug-output',
  description:
    'Forbids calls that print a value for debugging. Left in, they break the page and may show private data to visitors. `print_r($value, true)` prints nothing, and is left alone.',
  language: 'php',
  options: {
    functions: option.list(
      ['var_dump', 'print_r', 'var_export', 'debug_zval_dump', 'debug_print_backtrace'],
      'The functions, in lower case.',
    ),
    allowMarked: option.boolean(false, 'Accepts a call with a `//debug` comment on its line or on the line above.'),
  },
  messages: {
    debugCall: ({ name, mayBeMarked }: { name: string; mayBeMarked: boolean }) =>
      `Remove the debugging call of ${quote(`${name}()`)}${mayBeMarked ? ', or mark it with a `//debug` comment that says why it stays' : ''}.`,
  },
  sameFaultAs: { debugCall: TEAM_BANS },
  example: { bad: '<?php\nprint_r($order);\nship($order);\n', good: '<?php\nship($order);\n' },
  create({ document, options, report }) {
    const { tokens } = document;
    const isMarked = (first: number, last: number): boolean => {
      const marks = debugMarksOf(document);
      const above = marks.get(tokens.line(first) - 1);
      return (
        marks.has(tokens.line(first)) || marks.has(tokens.line(last)) || (!!above && tokens.startsLine(above.token))
      );
    };
    return {
      nodes: {
        call(node) {
          const name = calledFunction(document, node);
          if (!options.functions.includes(name)) return;
          const returns = MAY_RETURN.includes(name) && argumentOf(node, 1, 'return');
          if (returns && !/^(?:false|0)$/i.test(document.text(returns))) return;
          if (options.allowMarked && isMarked(node.first, node.last)) return;
          report({ at: node.callee, id: 'debugCall', facts: { name, mayBeMarked: options.allowMarked } });
        },
      },
    };
  },
});
