import { ancestor, defineRule, type Node, option, type PhpVisitor, type TokenIndex } from '../../../src/rule-api.js';
import { calledFunction } from '../../../src/analysis/calls.js';

const reports = (what: string): ReturnType<typeof option.boolean> => option.boolean(false, `Reports ${what}.`);

export default defineRule({
  name: 'forbidden-constructs',
  description: 'Reports the constructs of the language that a team has ruled out. Each has an option of its own.',
  language: 'php',
  options: {
    backticks: reports('shell commands in backticks'),
    callTimeReference: reports('`&` before an argument'),
    define: reports('`define()`'),
    eval: reports('`eval`'),
    globalConst: reports('`const` outside a class'),
    globalFunction: reports('a named function outside a class'),
    goto: reports('`goto` and its labels'),
    haltCompiler: reports('`__halt_compiler()`, except in a file whose path speaks of installing or setup'),
    heredoc: reports('heredocs and nowdocs'),
    innerFunction: reports('a named function inside another function'),
    newByReference: reports('`=& new`'),
    requestArray: reports('`$_REQUEST`'),
    ternary: reports('the ternary operator'),
  },
  example: {
    options: { eval: true },
    bad: '<?php\n$total = eval("return $price * 2;");\n',
    good: '<?php\n$total = $price * 2;\n',
  },
  phpcs: {
    'Generic.Functions.CallTimePassByReference': { options: { callTimeReference: true } },
    'Generic.PHP.BacktickOperator': { options: { backticks: true } },
    'Generic.PHP.DisallowRequestSuperglobal': { options: { requestArray: true } },
    'Generic.PHP.DiscourageGoto': { warnings: true, options: { goto: true } },
    'Squiz.Functions.GlobalFunction': { warnings: true, options: { globalFunction: true } },
    'Squiz.PHP.DisallowInlineIf': { options: { ternary: true } },
    'Squiz.PHP.Eval': { warnings: true, options: { eval: true } },
    'Squiz.PHP.Heredoc': { options: { heredoc: true } },
    'Squiz.PHP.InnerFunctions': { options: { innerFunction: true } },
  },
  create({ document, path, options, report }) {
    const say = (at: Node | TokenIndex, message: string, phpcs?: string): void => report({ at, message, phpcs });
    const jump = ({ first }: Node): void =>
      say(first, 'Use a loop or a function in place of `goto`.', 'Generic.PHP.DiscourageGoto.Found');

    const nodes: PhpVisitor['nodes'] = {
      ...(options.goto && { goto: jump, label: jump }),
      ...(options.eval && {
        eval: ({ first }) => say(first, 'Do not run text as code with `eval`.', 'Squiz.PHP.Eval.Discouraged'),
      }),
      ...(options.ternary && {
        ternary: ({ question }) =>
          say(question, 'Write this out with `if` and `else`.', 'Squiz.PHP.DisallowInlineIf.Found'),
      }),
      ...(options.globalConst && { constStatement: ({ first }) => say(first, 'Declare this constant in a class.') }),
      ...(options.define && {
        call(node) {
          if (calledFunction(document, node) === 'define')
            say(node.callee, 'Declare a class constant in place of `define()`.');
        },
      }),
      ...(options.requestArray && {
        variable(node) {
          if (node.name !== '_REQUEST') return;
          say(
            node,
            'Read `$_GET`, `$_POST` or `$_COOKIE` in place of `$_REQUEST`.',
            'Generic.PHP.DisallowRequestSuperglobal.Found',
          );
        },
      }),
      ...(options.newByReference && {
        new({ first }) {
          const { tokens } = document;
          const before = tokens.previous(first);
          if (tokens.text(before) === '&' && tokens.text(tokens.previous(before)) === '=')
            say(before, 'Remove the `&` before `new`: PHP 5.3 deprecated it, and PHP 7 rejects it.');
        },
      }),
      halt({ first }) {
        if (options.haltCompiler && !/install|setup/i.test(path))
          say(first, 'Keep data in a file of its own, not after `__halt_compiler()`.');
      },
      reference({ first, parent }) {
        if (!options.callTimeReference || parent!.kind !== 'argument') return;
        say(
          first,
          'Put the `&` in the declaration of the function, not in the call.',
          'Generic.Functions.CallTimePassByReference.NotAllowed',
        );
      },
      interpolated({ first, form }) {
        if (form === 'shell') {
          if (options.backticks)
            say(first, 'Do not run a shell command with backticks.', 'Generic.PHP.BacktickOperator.Found');
        } else if (form !== 'quoted' && options.heredoc) {
          const at = { start: document.tokens.start(first), end: document.tokens.start(first) + '<<<'.length };
          report({ at, message: `Use a quoted string in place of a ${form}.`, phpcs: 'Squiz.PHP.Heredoc.NotAllowed' });
        }
      },
      function(node) {
        if (options.innerFunction && ancestor(node, 'function', 'method', 'closure')) {
          say(
            node.name,
            'Declare this function outside the other one, or make it a closure.',
            'Squiz.PHP.InnerFunctions.NotAllowed',
          );
        } else if (options.globalFunction && !node.name.name.startsWith('__')) {
          const isTopLevel =
            node.parent!.kind === 'program' || (node.parent!.kind === 'namespace' && !node.parent!.braced);
          say(
            node.name,
            'Make this function a static method of a class.',
            isTopLevel ? 'Squiz.Functions.GlobalFunction.Found' : undefined,
          );
        }
      },
    };
    return { nodes, inStrings: true };
  },
});
