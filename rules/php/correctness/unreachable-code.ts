import {
  defineRule,
  each,
  isCloser,
  isKind,
  option,
  type Statement,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';
import { leaves, runAfter } from '../../../src/analysis/control-flow.js';

export default defineRule({
  name: 'unreachable-code',
  description:
    'Forbids code after `return`, `throw`, `exit`, `break`, `continue` or `goto` in the same block. It never runs, so either it is not needed or the jump is a mistake.',
  language: 'php',
  options: {
    eachLine: option.boolean(false, 'Reports each line of that code, not only the first.'),
    finalReturn: option.boolean(false, 'Also reports a bare `return;` at the end of a function.'),
  },
  messages: {
    unreachable: ({ keyword }: { keyword: string }) => `This code never runs: it follows the \`${keyword}\` above.`,
    needlessReturn: () => 'Remove this `return`: the function ends here anyway.',
  },
  sameFaultAs: { unreachable: ['debug-exit'] },
  example: {
    bad: '<?php\nswitch ($size) {\n    case 1:\n        return 4;\n        break;\n}\n',
    good: '<?php\nswitch ($size) {\n    case 1:\n        return 4;\n}\n',
  },
  create({ document: { tokens }, options, report }) {
    let reportedLine = 0;
    let reportedEnd: Statement | undefined;
    const reportLine = (at: TokenIndex, end: Statement): void => {
      if (tokens.line(at) === reportedLine) return;
      reportedLine = tokens.line(at);
      // The first line is the one that `debug-exit` says the same about.
      const sameFaultAt = end === reportedEnd ? undefined : end.first;
      reportedEnd = end;
      report({ at, sameFaultAt, id: 'unreachable', facts: { keyword: tokens.text(end.first).toLowerCase() } });
    };
    return {
      nodes: each(['program', 'namespace', 'block', 'case'], ({ statements, parent }) => {
        const index = statements.findIndex(
          (statement) => leaves(statement) || isKind(statement, 'break', 'continue', 'goto'),
        );
        if (index < 0) return;
        const end = statements[index];
        if (index === statements.length - 1) {
          if (
            !options.finalReturn ||
            end.kind !== 'return' ||
            end.value ||
            !isKind(parent, 'function', 'method', 'closure')
          )
            return;
          return report({ at: end.first, id: 'needlessReturn' });
        }
        for (const { first, last } of runAfter(statements, index)) {
          if (!options.eachLine) return reportLine(first, end);
          for (let token = first; token <= last; token = tokens.next(token)) {
            if (!isCloser(tokens.kind(token)) && tokens.kind(token) !== Token.Semicolon) reportLine(token, end);
          }
        }
      }),
    };
  },
});
