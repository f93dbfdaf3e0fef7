import { defineRule, type PhpFile, quote } from '../../../src/rule-api.js';
import { binds, scopesOf, type Use } from '../../../src/analysis/variables/scopes.js';
import { builtInCalled, type BuiltIns, loadBuiltIns, referenceFor } from '../../../src/analysis/built-ins/built-ins.js';
import { isPhpOnly } from '../../../src/analysis/php-only.js';

/** An argument counts only where one of PHP's functions takes it by reference. */
function maySet(php: PhpFile, builtIns: BuiltIns, use: Use): boolean {
  if (use.access !== 'argument') return binds(use) || use.access === 'element-write';
  const argument = use.node.parent!;
  const builtIn = argument.kind === 'argument' && builtInCalled(builtIns, php, argument.parent!.parent);
  // A first argument by reference, as in `sort($rows)`, is changed and not made.
  const position = argument.parent!.children.indexOf(argument);
  return !!builtIn && position > 0 && !!referenceFor(builtIn, position);
}

export default defineRule({
  name: 'outside-variable-comment',
  description:
    'Requires a comment for each variable that a file reads outside its functions and never sets. A reader cannot otherwise tell which file provides it. Templates are left alone.',
  language: 'php',
  heuristic: true,
  messages: { unexplained: ({ name }: { name: string }) => `Say in a comment where ${quote(`$${name}`)} comes from.` },
  example: { bad: '<?php\nship($parcels);\n', good: '<?php\n// $parcels comes from queue.php.\nship($parcels);\n' },
  prepare: loadBuiltIns,
  create: ({ document, source, prepared, report }) => ({
    file() {
      const outside = [...scopesOf(document)[0].variables.values()].filter(
        ({ uses }) => !uses.some((use) => maySet(document, prepared, use)),
      );
      if (outside.length === 0 || !isPhpOnly(document)) return;
      const mentions = document
        .comments()
        .flatMap(({ start, end }) => source.text.slice(start, end).match(/\$\w+/g) ?? []);
      const explained = new Set(mentions);
      for (const { name, uses } of outside) {
        if (explained.has(`$${name}`)) continue;
        report({ at: uses[0].token, id: 'unexplained', facts: { name } });
      }
    },
  }),
});
