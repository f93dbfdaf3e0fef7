import { ancestor, defineRule, type Node, quote, Token, type TokenIndex } from '../../../src/rule-api.js';
import { isLooseCamelCase } from '../../../src/analysis/names/styles.js';
import { isStaticProperty, PREDEFINED_VARIABLES } from '../../../src/analysis/variables/scopes.js';

type Use = 'variable' | 'property' | 'inString';

export default defineRule({
  name: 'camel-case-uses',
  description:
    'Requires camelCase at every use of a variable or property, also where it was named elsewhere. Code that mixes styles makes names hard to guess. This rule is for rulesets of PHP_CodeSniffer: `naming` reports each name only once, where it can be changed.',
  language: 'php',
  messages: {
    notCamelCase: ({ name }: { name: string; use: Use }) => `Write ${quote(name)} in camelCase.`,
  },
  sameFaultAs: { notCamelCase: ['naming'] },
  example: { bad: '<?php\necho $order->net_total;\n', good: '<?php\necho $order->netTotal;\n' },
  create({ document: { tokens }, report }) {
    const reportUse = (at: TokenIndex, use: Use): void =>
      report({ at, id: 'notCamelCase', facts: { name: tokens.text(at), use } });
    const isWrongMember = (name: string): boolean => !isLooseCamelCase(name.replace(/^_/, ''));
    const checkVariable = (node: Node, token: TokenIndex, name: string): void => {
      if (isLooseCamelCase(name) || PREDEFINED_VARIABLES.has(name)) return;
      if (tokens.isInString(token)) reportUse(token, 'inString');
      else if (isWrongMember(name) || !ancestor(node, 'class')) reportUse(token, 'variable');
    };
    return {
      inStrings: true,
      nodes: {
        parameter: (node) => checkVariable(node, node.variable, node.name),
        variable(node) {
          if (node.name === null) return;
          if (!isStaticProperty(node)) checkVariable(node, node.first, node.name);
          else if (isWrongMember(node.name)) reportUse(node.first, 'property');
        },
        propertyFetch({ object, member, last }) {
          if (object.kind !== 'variable' || member.kind !== 'identifier' || tokens.isInString(last)) return;
          const isCall = tokens.kind(tokens.next(last)) === Token.OpenParen;
          if (!isCall && isWrongMember(member.name)) reportUse(last, 'property');
        },
      },
    };
  },
});
