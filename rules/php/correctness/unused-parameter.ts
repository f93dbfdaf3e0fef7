import { defineRule, isKind, type Node, type NodeOf, quote } from '../../../src/rule-api.js';
import { scopesOf } from '../../../src/analysis/variables/scopes.js';
import { leaves } from '../../../src/analysis/control-flow.js';

const SNIFF = 'Generic.CodeAnalysis.UnusedFunctionParameter';

function heritageOf({ kind, parent }: Node): string {
  if (kind !== 'method' || parent!.kind !== 'class') return '';
  return parent!.extends.length > 0 ? 'InExtendedClass' : parent!.implements.length > 0 ? 'InImplementedInterface' : '';
}

/** An empty body, or one that only turns down a method that an interface asks for. */
function isStub({ statements: [first] }: NodeOf<'block'>, heritage: string): boolean {
  if (!first) return true;
  if (heritage !== 'InImplementedInterface' || !leaves(first)) return false;
  return first.kind !== 'return' || !first.value || first.value.first === first.value.last;
}

export default defineRule({
  name: 'unused-parameter',
  description:
    'Reports a parameter that its function never uses. Empty functions, and those that reach their arguments in other ways, are left alone.',
  language: 'php',
  example: {
    bad: '<?php\nfunction fee($days, $rate)\n{\n    return $days * 2;\n}\n',
    good: '<?php\nfunction fee($days, $rate)\n{\n    return $days * $rate;\n}\n',
  },
  phpcs: { [SNIFF]: { warnings: true } },
  create: ({ document, report }) => ({
    file() {
      for (const { node, variables, dynamic } of scopesOf(document)) {
        if (dynamic || !isKind(node, 'function', 'method', 'closure', 'arrowFunction') || !node.body) continue;
        const heritage = heritageOf(node);
        if (node.body.kind === 'block' && isStub(node.body, heritage)) continue;
        const { items } = node.parameters;
        const isUsed = items.map(
          ({ name, modifiers }) => modifiers.length > 0 || variables.get(name)?.uses.length !== 1,
        );
        if (!isUsed.includes(false) || /\b(?:func_get_args?|get_defined_vars)\b/i.test(document.text(node.body)))
          continue;
        const lastUsed = isUsed.lastIndexOf(true);
        items.forEach(({ name, variable }, index) => {
          if (isUsed[index]) return;
          const place = items.length === 1 ? '' : index < lastUsed ? 'BeforeLastUsed' : 'AfterLastUsed';
          report({
            at: document.tokens.line(variable) === document.tokens.line(node.keyword) ? variable : node.keyword,
            message: `Use the parameter ${quote(`$${name}`)}, or remove it.`,
            phpcs: `${SNIFF}.Found${heritage}${place}`,
          });
        });
      }
    },
  }),
});
