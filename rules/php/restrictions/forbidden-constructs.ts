import { ancestor, defineRule, message, type Node, option, type PhpVisitor } from '../../../src/rule-api.js';
import { TEAM_BANS } from '../../../src/analysis/bans.js';
import { calledFunction } from '../../../src/analysis/calls.js';
import { islandsOf } from '../../../src/analysis/islands.js';

const reports = (what: string): ReturnType<typeof option.boolean> => option.boolean(false, `Reports ${what}.`);

export default defineRule({
  name: 'forbidden-constructs',
  description:
    'Forbids the language constructs that a team chooses, each with an option of its own. Most of them make code harder to follow, to test or to keep safe.',
  language: 'php',
  options: {
    backticks: reports('shell commands in backticks'),
    bracedNamespace: reports('a namespace with its code in braces'),
    callTimeReference: reports('`&` before an argument'),
    define: reports('`define()`'),
    eval: reports('`eval`'),
    globalConst: reports('`const` outside a class'),
    globalFunction: reports('a named function outside a class'),
    goto: reports('`goto` and its labels'),
    haltCompiler: reports('`__halt_compiler()`, except in a file whose path contains `install` or `setup`'),
    heredoc: reports('heredocs and nowdocs'),
    inlineHtml: reports('the first text outside the PHP tags of a file'),
    innerFunction: reports('a named function inside another function'),
    newByReference: reports('`=& new`'),
    requestArray: reports('`$_REQUEST`'),
    shortTernary: reports('`?:`'),
    ternary: reports('the ternary operator'),
    unnamedNamespace: reports('`namespace { }`'),
    unsetCast: reports('`(unset)`'),
  },
  messages: {
    backticks: () => 'Do not run a shell command with backticks.',
    bracedNamespace: () => 'Declare the namespace as `namespace Name;`, without braces.',
    callTimeReference: () => 'Put the `&` in the declaration of the function, not in the call.',
    define: () => 'Declare a class constant in place of `define()`.',
    eval: () => 'Do not run text as code with `eval`.',
    globalConst: () => 'Declare this constant in a class.',
    globalFunction: message<{ isInBlock: boolean }>('Make this function a static method of a class.'),
    goto: () => 'Use a loop or a function in place of `goto`.',
    haltCompiler: () => 'Keep data in a file of its own, not after `__halt_compiler()`.',
    heredoc: ({ form }: { form: string }) => `Use a quoted string in place of a ${form}.`,
    inlineHtml: () => 'Keep only PHP in this file: move the text outside its tags to a template.',
    innerFunction: () => 'Declare this function outside the other one, or make it a closure.',
    newByReference: () => 'Remove the `&` before `new`: PHP 5.3 deprecated it, and PHP 7 rejects it.',
    requestArray: () => 'Read `$_GET`, `$_POST` or `$_COOKIE` in place of `$_REQUEST`.',
    shortTernary: () => 'Write out both branches in place of `?:`.',
    ternary: () => 'Write this out with `if` and `else`.',
    unnamedNamespace: () => 'Give this namespace a name, or move its code to a file without a namespace.',
    unsetCast: () => 'Use `null` or `unset()` in place of `(unset)`: PHP 8 rejects that cast.',
  },
  sameFaultAs: {
    define: TEAM_BANS,
    eval: TEAM_BANS,
    goto: TEAM_BANS,
    haltCompiler: TEAM_BANS,
    requestArray: TEAM_BANS,
  },
  example: {
    options: { eval: true },
    bad: '<?php\n$total = eval("return $price * 2;");\n',
    good: '<?php\n$total = $price * 2;\n',
  },
  create({ document, source, path, options, report }) {
    const jump = ({ first }: Node): void => report({ at: first, id: 'goto' });

    const nodes: PhpVisitor['nodes'] = {
      ...(options.goto && { goto: jump, label: jump }),
      ...(options.eval && {
        eval: ({ first }) => report({ at: first, id: 'eval' }),
      }),
      ...((options.ternary || options.shortTernary) && {
        ternary({ question, then }) {
          if (options.ternary) report({ at: question, id: 'ternary' });
          if (options.shortTernary && !then) report({ at: question, id: 'shortTernary' });
        },
      }),
      ...(options.unsetCast && {
        cast: ({ first, type }) => type === 'unset' && report({ at: first, id: 'unsetCast' }),
      }),
      ...(options.globalConst && { constStatement: ({ first }) => report({ at: first, id: 'globalConst' }) }),
      ...(options.define && {
        call(node) {
          if (calledFunction(document, node) === 'define') report({ at: node.callee, id: 'define' });
        },
      }),
      ...(options.requestArray && {
        variable(node) {
          if (node.name === '_REQUEST') report({ at: node, id: 'requestArray' });
        },
      }),
      ...(options.newByReference && {
        new({ first }) {
          const { tokens } = document;
          const before = tokens.previous(first);
          if (tokens.text(before) === '&' && tokens.text(tokens.previous(before)) === '=')
            report({ at: before, id: 'newByReference' });
        },
      }),
      namespace({ first, name, braced }) {
        if (options.bracedNamespace && braced) report({ at: first, id: 'bracedNamespace' });
        if (options.unnamedNamespace && !name) report({ at: first, id: 'unnamedNamespace' });
      },
      halt({ first }) {
        if (options.haltCompiler && !/install|setup/i.test(path)) report({ at: first, id: 'haltCompiler' });
      },
      reference({ first, parent }) {
        if (options.callTimeReference && parent!.kind === 'argument') report({ at: first, id: 'callTimeReference' });
      },
      interpolated({ first, form }) {
        if (form === 'shell') {
          if (options.backticks) report({ at: first, id: 'backticks' });
        } else if (form !== 'quoted' && options.heredoc) {
          const at = { start: document.tokens.start(first), end: document.tokens.start(first) + '<<<'.length };
          report({ at, id: 'heredoc', facts: { form } });
        }
      },
      function(node) {
        if (options.innerFunction && ancestor(node, 'function', 'method', 'closure')) {
          report({ at: node.name, id: 'innerFunction' });
        } else if (options.globalFunction && !node.name.name.startsWith('__')) {
          const isTopLevel =
            node.parent!.kind === 'program' || (node.parent!.kind === 'namespace' && !node.parent!.braced);
          report({ at: node.name, id: 'globalFunction', facts: { isInBlock: !isTopLevel } });
        }
      },
    };
    function checkInlineHtml(): void {
      const output = islandsOf(document).outputs.at(0);
      if (output === undefined) return;
      const { start, end } = document.tokens.span(output);
      report({ at: { start, end: Math.min(end, source.lineEnd(document.tokens.line(output))) }, id: 'inlineHtml' });
    }

    return { nodes, inStrings: true, ...(options.inlineHtml && { file: checkInlineHtml }) };
  },
});
