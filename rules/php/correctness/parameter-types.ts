import { defineRule, isKind, type Node, type PhpFile, quote } from '../../../src/rule-api.js';
import { scopesOf, type Use } from '../../../src/analysis/variables/scopes.js';
import { calledFunction } from '../../../src/analysis/calls.js';
import { withAccessors } from '../../../src/analysis/variables/variable-flow.js';

const TAKES_ARRAY_FIRST =
  /^(?:count|sizeof|[ukar]*sort|reset|end|array_(?:keys|values|merge|filter|sum|product|unique|reverse|slice|pop|push|shift|unshift|flip|column|diff|intersect|walk|reduce|chunk|splice|rand|pad|replace|combine|count_values|is_list|key_first|key_last|fill_keys|(?:merge|replace|walk)_recursive|(?:diff|intersect)_\w+)|shuffle|extract)$/;
const TAKES_ARRAY_SECOND =
  /^(?:in_array|array_(?:search|key_exists|map|merge|diff|intersect|combine|replace)|implode|join|vs?printf|call_user_func_array)$/;

type Role = 'array' | 'object';

function callAround(php: PhpFile, node: Node): string {
  return node.parent!.kind === 'argument' ? calledFunction(php, node.parent!.parent!.parent) : '';
}

function roleOf(php: PhpFile, { node }: Use): Role | undefined {
  const parent = node.parent!;
  if (parent.kind === 'propertyFetch') return parent.object === node ? 'object' : undefined;
  if (parent.kind === 'foreach') return parent.source === node ? 'array' : undefined;
  if (parent.kind === 'clone') return 'object';
  if (parent.kind === 'assign') return parent.left.kind === 'list' ? 'array' : undefined;
  if (isKind(parent, 'argument', 'entry') && parent.spread) return 'array';
  if (parent.kind === 'offset') {
    // A number or a variable may also index a string, but a character has no keys or properties.
    const goesDeeper = withAccessors(parent) !== parent;
    const isKey = !parent.index || isKind(parent.index, 'string', 'identifier');
    return parent.target === node && (isKey || goesDeeper) ? 'array' : undefined;
  }
  const name = callAround(php, node);
  const takesArray = [TAKES_ARRAY_FIRST, TAKES_ARRAY_SECOND].some(
    (names, position) => names.test(name) && parent.parent!.children[position] === parent,
  );
  return takesArray ? 'array' : undefined;
}

/** The function gives it another value, or asks for its type. */
function mayVary(php: PhpFile, { node, access }: Use): boolean {
  const parent = node.parent!;
  return (
    access === 'write' ||
    (parent.kind === 'binary' && parent.operator === 'instanceof') ||
    /^(?:is_(?!null)|gettype)/.test(callAround(php, node))
  );
}

/** A type that the parent's method lacks would be a fatal error. */
function mayOverride(php: PhpFile, node: Node): boolean {
  if (node.kind !== 'method' || node.parent!.kind !== 'class' || /^__construct$/i.test(node.name.name)) return false;
  return (
    node.parent!.extends.length + node.parent!.implements.length > 0 &&
    !node.modifiers.some((token) => /private/i.test(php.tokens.text(token)))
  );
}

export default defineRule({
  name: 'parameter-types',
  description:
    'Requires a type on a parameter that the function uses as an array or an object. A wrong argument then fails at the call, and not somewhere inside the function. Functions that accept several types, and methods whose signature a parent may dictate, are left alone.',
  language: 'php',
  messages: {
    untyped: ({ name, role }: { name: string; role: Role }) =>
      `Declare the type of ${quote(`$${name}`)}, which is used as an ${role}.`,
  },
  example: {
    bad: '<?php\nfunction ship($order)\n{\n    $order->send();\n}\n',
    good: '<?php\nfunction ship(Order $order)\n{\n    $order->send();\n}\n',
  },
  create: ({ document, report }) => ({
    file() {
      for (const { node, variables } of scopesOf(document)) {
        if (!isKind(node, 'function', 'method', 'closure') || mayOverride(document, node)) continue;
        for (const { name, type, variadic, value, variable } of node.parameters.items) {
          const hasScalarDefault =
            isKind(value, 'string', 'number') || (value?.kind === 'literal' && value.value !== 'null');
          if (type || variadic || hasScalarDefault) continue;
          const uses = variables.get(name)?.uses.slice(1) ?? [];
          const role = value?.kind === 'array' ? 'array' : uses.map((use) => roleOf(document, use)).find(Boolean);
          if (!role || uses.some((use) => mayVary(document, use))) continue;
          report({ at: variable, id: 'untyped', facts: { name, role } });
        }
      }
    },
  }),
});
