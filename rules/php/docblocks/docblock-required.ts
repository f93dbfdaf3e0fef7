import { defineRule, quote, type Node, type PhpFile, Token, visit } from '../../../src/rule-api.js';
import { documentedOption, nameOf, onDeclarations, declaredName } from '../../../src/analysis/comments/documented.js';
import { calledFunction } from '../../../src/analysis/calls.js';

const EXISTS = /^(?:function|class|interface|trait|enum)_exists$/;

/** The `if (!function_exists('name'))` whose body is this declaration alone. */
function guardOf(php: PhpFile, declaration: Node): Node | undefined {
  const body = declaration.parent;
  const guard = body?.parent;
  if (body?.kind !== 'block' || body.statements.length > 1 || guard?.kind !== 'if') return undefined;
  let testsExistence = false;
  visit(guard.test, (node) => {
    if (node.kind === 'call' && EXISTS.test(calledFunction(php, node))) testsExistence = true;
  });
  return testsExistence ? guard : undefined;
}

export default defineRule({
  name: 'docblock-required',
  description:
    'Requires a docblock above each declaration. Editors and documentation tools show it to whoever uses the code. It may be above a `function_exists()` or `class_exists()` test that wraps nothing else.',
  language: 'php',
  options: { kinds: documentedOption(['classes', 'functions', 'methods'], 'The declarations that need one.') },
  messages: { missing: ({ name }: { name: string }) => `Describe ${quote(name)} in a \`/** */\` block above it.` },
  example: { bad: '<?php\nfunction ship() {}\n', good: '<?php\n/** Hands the parcels over. */\nfunction ship() {}\n' },
  create: ({ document, options, report }) =>
    onDeclarations(options.kinds, (node) => {
      if (document.docblockOf(node) >= 0) return;
      const guard = guardOf(document, node);
      if (guard && document.tokens.kind(document.tokens.previousVisible(guard.first)) === Token.DocComment) return;
      report({ at: nameOf(node), id: 'missing', facts: { name: declaredName(document, node) } });
    }),
});
