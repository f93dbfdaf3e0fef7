import { defineRule, type Node, type NodeOf, type Statement } from '../../../src/rule-api.js';
import { checkNames, describe, factsOf, type SymbolFacts } from '../../../src/analysis/names/symbols.js';

const isThis = (node: Node | null): boolean => node?.kind === 'variable' && node.name === 'this';

function isOwnProperty(node: Node | null): boolean {
  if (node?.kind === 'propertyFetch') return isThis(node.object) && node.member.kind === 'identifier';
  if (node?.kind !== 'staticFetch' || node.member.kind !== 'variable') return false;
  return node.class.kind === 'name' && /^(?:self|static)$/i.test(node.class.name);
}

function stores(statement: Statement, parameter: string): boolean {
  if (statement.kind !== 'expressionStatement' || statement.expression.kind !== 'assign') return false;
  const { operator, left, right } = statement.expression;
  return operator === '=' && isOwnProperty(left) && right.kind === 'variable' && right.name === parameter;
}

function accessorKind({ parameters: { items }, body }: NodeOf<'method'>): 'get' | 'set' | undefined {
  const [first, second, third] = body?.statements ?? [];
  if (!first || third || items.length > 1) return undefined;
  if (items.length === 0) return !second && first.kind === 'return' && isOwnProperty(first.value) ? 'get' : undefined;
  const endsThere = !second || (second.kind === 'return' && isThis(second.value));
  return endsThere && stores(first, items[0].name) ? 'set' : undefined;
}

const ALLOWED_PREFIXES = {
  get: /^_*(?:get|(?:is|has|can|may|must|should|was|are|to|as|needs|supports|allows)[A-Z_])/,
  set: /^_*set(?!(?:up|tings?|tle)(?![a-z]))/,
};

export default defineRule({
  name: 'accessor-name',
  description:
    'Requires `get` at the start of a method that only returns a property, and `set` where it only stores its argument. Callers can then guess the name, and know that the call does nothing else. Questions such as `isOpen` pass, and so do the methods of a class that implements an interface.',
  language: 'php',
  heuristic: true,
  messages: {
    missingPrefix: (facts: SymbolFacts & { prefix: 'get' | 'set' }) =>
      `Start the name of the ${describe(facts)} with \`${facts.prefix}\`: it only ${facts.prefix}s a property.`,
  },
  example: {
    bad: '<?php\nclass Parcel\n{\n    public function weight() { return $this->weight; }\n}\n',
    good: '<?php\nclass Parcel\n{\n    public function getWeight() { return $this->weight; }\n}\n',
  },
  create: (context) =>
    checkNames(context, ['methods'], (symbol) => {
      const method = symbol.node as NodeOf<'method'>;
      const kind = accessorKind(method);
      if (
        !kind ||
        ALLOWED_PREFIXES[kind].test(symbol.name) ||
        (method.parent as NodeOf<'class'>).implements.length > 0
      ) {
        return undefined;
      }
      return { id: 'missingPrefix', facts: { ...factsOf(symbol), prefix: kind } };
    }),
});
