import {
  defineRule,
  each,
  isCloser,
  isKind,
  option,
  type Span,
  type Statement,
  Token,
  type TokenIndex,
  visit,
} from '../../../src/rule-api.js';
import { leaves, runAfter } from '../../../src/analysis/control-flow.js';

export default defineRule({
  name: 'unreachable-code',
  description:
    'Forbids code after `return`, `throw`, `exit`, `break`, `continue` or `goto` in the same block. It never runs, so either it is not needed or the jump is a mistake.',
  language: 'php',
  options: {
    eachLine: option.boolean(false, 'Reports each line of that code, and of markup there, not only the first.'),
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
  create({ document: { tokens }, source, options, report }) {
    let reportedLine = 0;
    let reportedEnd: Statement | undefined;
    const reportLine = (at: Span, end: Statement): void => {
      if (source.lineAt(at.start) === reportedLine) return;
      reportedLine = source.lineAt(at.start);
      // The first line is the one that `debug-exit` says the same about.
      const sameFaultAt = end === reportedEnd ? undefined : end.first;
      reportedEnd = end;
      report({ at, sameFaultAt, id: 'unreachable', facts: { keyword: tokens.text(end.first).toLowerCase() } });
    };

    /** A closure, class or function is only declared there, so it is skipped. */
    function reportLines(statement: Statement, end: Statement): void {
      const skips = new Map<TokenIndex, TokenIndex>();
      visit(statement, (node) => {
        if (isKind(node, 'closure', 'class', 'function')) skips.set(node.first, node.last);
      });
      for (let token = statement.first; token <= statement.last; token = tokens.next(token)) {
        const kind = tokens.kind(token);
        if (skips.has(token)) {
          token = skips.get(token)!;
        } else if (kind === Token.InlineHtml) {
          for (const { 0: text, index } of tokens.text(token).matchAll(/\S.*/g)) {
            const start = tokens.start(token) + index;
            reportLine({ start, end: start + text.length }, end);
          }
        } else if (!isCloser(kind) && kind !== Token.Semicolon) {
          reportLine(tokens.span(token), end);
        }
      }
    }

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
        if (options.eachLine)
          return runAfter(statements, index, { markup: true }).forEach((statement) => reportLines(statement, end));
        const [next] = runAfter(statements, index);
        if (next) reportLine(tokens.span(next.first), end);
      }),
    };
  },
});
