import { defineRule, isKind, type Node, option, quote } from '../../../src/rule-api.js';
import { globalsElementsOf, scopesOf, type Use } from '../../../src/analysis/variables/scopes.js';
import { withParentheses } from '../../../src/analysis/comparisons.js';
import { builtInCalled, loadBuiltIns } from '../../../src/analysis/built-ins/built-ins.js';
import { calledFunction } from '../../../src/analysis/calls.js';

export default defineRule({
  name: 'close-resources',
  description:
    'Requires a file or stream that is opened into a local variable to be closed. An open handle keeps its locks and a file descriptor until PHP frees it. A handle that is returned, stored or passed to other code is left alone.',
  language: 'php',
  options: {
    required: option.map({ fopen: 'fclose' }, 'Each function that opens a resource, with the function that closes it.'),
    advised: option.map(
      {
        opendir: 'closedir',
        popen: 'pclose',
        fsockopen: 'fclose',
        stream_socket_client: 'fclose',
        tmpfile: 'fclose',
        gzopen: 'gzclose',
        proc_open: 'proc_close',
      },
      'The same, for findings that are never more than warnings.',
    ),
  },
  messages: {
    notClosed: ({ name, closer }: { name: string; closer: string }) =>
      `Close ${quote(`$${name}`)} with ${quote(`${closer}()`)} when the work on it is done.`,
  },
  example: {
    bad: "<?php\n$log = fopen($path, 'a');\nfwrite($log, $line);\n",
    good: "<?php\n$log = fopen($path, 'a');\nfwrite($log, $line);\nfclose($log);\n",
  },
  prepare: loadBuiltIns,
  create({ document, options, prepared, report }) {
    const closers = new Map(Object.entries({ ...options.advised, ...options.required }));
    const opened = new Map<Node, string>();

    const keepsOpen = ({ node, access }: Use, closer: string): boolean => {
      const parent = withParentheses(node).parent!;
      if (access === 'write')
        return parent.kind !== 'assign' || !isKind(withParentheses(parent).parent, 'return', 'assign', 'argument');
      if (parent.kind === 'ternary') return parent.test === node && !!parent.then;
      if (parent.kind !== 'argument')
        return (
          access === 'test' ||
          isKind(parent, 'if', 'while', 'unary') ||
          (parent.kind === 'binary' && parent.operator !== '??')
        );
      const name = builtInCalled(prepared, document, parent.parent!.parent)?.name;
      return !!name && name !== closer && !/^(?:array|call_user|curl_setopt|register_)/.test(name);
    };

    const isSharedGlobal = (name: string): boolean =>
      globalsElementsOf(document).some((element) => element.name === name) ||
      scopesOf(document).some(({ variables }) => variables.get(name)?.uses[0].access === 'global');

    return {
      nodes: {
        assign({ left, right }) {
          const call = right.kind === 'unary' ? right.operand : right;
          const opener = calledFunction(document, call);
          if (left.kind !== 'variable' || call.kind !== 'call' || !closers.has(opener)) return;
          // The script's own input and output stay open.
          if (!/^['"]php:\/\/(?:std|input|output)/.test(document.text(call.arguments).slice(1).trimStart()))
            opened.set(left, opener);
        },
      },
      file() {
        for (const scope of opened.size > 0 ? scopesOf(document) : []) {
          for (const { name, uses } of scope.dynamic ? [] : scope.variables.values()) {
            const opening = uses.find(({ node }) => opened.has(node));
            if (!opening) continue;
            const opener = opened.get(opening.node)!;
            const closer = closers.get(opener)!;
            if (!uses.every((use) => keepsOpen(use, closer)) || (scope.node.kind === 'program' && isSharedGlobal(name)))
              continue;
            const advisory = !Object.hasOwn(options.required, opener);
            report({ at: opening.token, id: 'notClosed', facts: { name, closer }, advisory });
          }
        }
      },
    };
  },
});
