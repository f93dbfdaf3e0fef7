import { defineRule, isKind, type Node, type NodeOf, option, quote } from '../../../src/rule-api.js';
import { scopesOf } from '../../../src/analysis/variables/scopes.js';
import { isMagicMethod } from '../../../src/analysis/names/dictated-names.js';
import { leaves } from '../../../src/analysis/control-flow.js';

interface UnusedParameter {
  readonly name: string;
  /** What the method's class does; `extends` where it does both. */
  readonly inheritance: 'extends' | 'implements' | 'none';
  readonly position: 'only' | 'beforeLastUsed' | 'afterLastUsed';
}

function inheritanceOf({ kind, parent }: Node): UnusedParameter['inheritance'] {
  if (kind !== 'method' || parent!.kind !== 'class') return 'none';
  return parent!.extends.length > 0 ? 'extends' : parent!.implements.length > 0 ? 'implements' : 'none';
}

/** An empty body, or one that only refuses a method that an interface asks for. */
function isStub({ statements: [first] }: NodeOf<'block'>, inheritance: UnusedParameter['inheritance']): boolean {
  if (!first) return true;
  if (inheritance !== 'implements' || !leaves(first)) return false;
  return first.kind !== 'return' || !first.value || first.value.first === first.value.last;
}

/** PHP sets the parameters of all magic methods but these two. */
const hasFixedSignature = (node: Node): boolean =>
  node.kind === 'method' && isMagicMethod(node.name.name) && !/^__(?:construct|invoke)$/i.test(node.name.name);

export default defineRule({
  name: 'unused-parameter',
  description:
    'Forbids a parameter that its function never uses. Callers pass a value that has no effect, and often the function was meant to use it. Empty functions, magic methods whose parameters PHP sets, and those that reach their arguments in other ways, are left alone.',
  language: 'php',
  options: { ignoreTypes: option.list([], 'Parameters of these types, as written, need not be used.') },
  messages: {
    unused: ({ name }: UnusedParameter) => `Use the parameter ${quote(`$${name}`)}, or remove it.`,
  },
  example: {
    bad: '<?php\nfunction fee($days, $rate)\n{\n    return $days * 2;\n}\n',
    good: '<?php\nfunction fee($days, $rate)\n{\n    return $days * $rate;\n}\n',
  },
  create: ({ document, options, report }) => ({
    file() {
      for (const { node, variables, dynamic } of scopesOf(document)) {
        if (dynamic || !isKind(node, 'function', 'method', 'closure', 'arrowFunction') || !node.body) continue;
        if (hasFixedSignature(node)) continue;
        const inheritance = inheritanceOf(node);
        if (node.body.kind === 'block' && isStub(node.body, inheritance)) continue;
        const { items } = node.parameters;
        const isUsed = items.map(
          ({ name, modifiers }) => modifiers.length > 0 || variables.get(name)?.uses.length !== 1,
        );
        if (!isUsed.includes(false) || /\b(?:func_get_args?|get_defined_vars)\b/i.test(document.text(node.body)))
          continue;
        const lastUsed = isUsed.lastIndexOf(true);
        items.forEach(({ name, variable, type }, index) => {
          if (isUsed[index] || (type && options.ignoreTypes.includes(document.text(type)))) return;
          const position = items.length === 1 ? 'only' : index < lastUsed ? 'beforeLastUsed' : 'afterLastUsed';
          report({
            at: document.tokens.line(variable) === document.tokens.line(node.keyword) ? variable : node.keyword,
            id: 'unused',
            facts: { name, inheritance, position },
          });
        });
      }
    },
  }),
});
