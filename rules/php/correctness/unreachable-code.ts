import { defineRule, each, isCloser, isKind, option, type Statement, Token } from '../../../src/rule-api.js';
import { leaves, runAfter } from '../../../src/analysis/control-flow.js';

const SNIFF = 'Squiz.PHP.NonExecutableCode';

export default defineRule({
  name: 'unreachable-code',
  description: 'Reports the code after `return`, `throw`, `exit`, `break`, `continue` or `goto` in the same block.',
  language: 'php',
  options: {
    eachLine: option.boolean(false, 'Reports each line of that code, not only the first.'),
    finalReturn: option.boolean(false, 'Also reports a bare `return;` at the end of a function.'),
  },
  example: {
    bad: '<?php\nswitch ($size) {\n    case 1:\n        return 4;\n        break;\n}\n',
    good: '<?php\nswitch ($size) {\n    case 1:\n        return 4;\n}\n',
  },
  phpcs: { [SNIFF]: { warnings: true, options: { eachLine: true, finalReturn: true } } },
  create({ document: { tokens }, options, report }) {
    let reportedLine = 0;
    const say = (at: number, end: Statement): void => {
      if (tokens.line(at) === reportedLine) return;
      reportedLine = tokens.line(at);
      const message = `This code never runs: it follows the \`${tokens.text(end.first).toLowerCase()}\` above.`;
      report({ at, message, phpcs: `${SNIFF}.Unreachable` });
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
          return report({
            at: end.first,
            message: 'Remove this `return`: the function ends here anyway.',
            phpcs: `${SNIFF}.ReturnNotRequired`,
          });
        }
        for (const { first, last } of runAfter(statements, index)) {
          if (!options.eachLine) return say(first, end);
          for (let token = first; token <= last; token = tokens.next(token)) {
            if (!isCloser(tokens.kind(token)) && tokens.kind(token) !== Token.Semicolon) say(token, end);
          }
        }
      }),
    };
  },
});
