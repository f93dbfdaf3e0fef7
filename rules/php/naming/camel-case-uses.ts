import { ancestor, defineRule, type Node, quote, Token, type TokenIndex } from '../../../src/rule-api.js';
import { isLooseCamelCase, SQUIZ_VARIABLES, ZEND_VARIABLES } from '../../../src/analysis/names/naming-sniffs.js';
import { isStaticProperty, PREDEFINED_VARIABLES } from '../../../src/analysis/variables/scopes.js';

export default defineRule({
  name: 'camel-case-uses',
  description:
    'Reports every mention of a variable or property that is not in camelCase, also where it was named elsewhere. ' +
    'It is for rulesets of PHP_CodeSniffer: `naming` reports each name only once, where it can be changed.',
  language: 'php',
  example: { bad: '<?php\necho $order->net_total;\n', good: '<?php\necho $order->netTotal;\n' },
  phpcs: { [SQUIZ_VARIABLES]: {}, [ZEND_VARIABLES]: {} },
  create({ document: { tokens }, report }) {
    const complain = (at: TokenIndex, squiz: string, zend: string): void =>
      report({
        at,
        message: `Write ${quote(tokens.text(at))} in camelCase.`,
        phpcs: [`${SQUIZ_VARIABLES}.${squiz}NotCamelCaps`, `${ZEND_VARIABLES}.${zend}NotCamelCaps`],
      });
    const isWrongMember = (name: string): boolean => !isLooseCamelCase(name.replace(/^_/, ''));
    const checkVariable = (node: Node, token: TokenIndex, name: string): void => {
      if (isLooseCamelCase(name) || PREDEFINED_VARIABLES.has(name)) return;
      if (tokens.isInString(token)) complain(token, 'String', 'StringVar');
      else if (isWrongMember(name) || !ancestor(node, 'class')) complain(token, '', '');
    };
    return {
      inStrings: true,
      nodes: {
        parameter: (node) => checkVariable(node, node.variable, node.name),
        variable(node) {
          if (node.name === null) return;
          if (!isStaticProperty(node)) checkVariable(node, node.first, node.name);
          else if (isWrongMember(node.name)) complain(node.first, 'Member', '');
        },
        propertyFetch({ object, member, last }) {
          if (object.kind !== 'variable' || member.kind !== 'identifier' || tokens.isInString(last)) return;
          const isCall = tokens.kind(tokens.next(last)) === Token.OpenParen;
          if (!isCall && isWrongMember(member.name)) complain(last, 'Member', '');
        },
      },
    };
  },
});
