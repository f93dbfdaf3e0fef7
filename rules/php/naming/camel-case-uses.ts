import { ancestor, defineRule, type Node, option, quote, Token, type TokenIndex } from '../../../src/rule-api.js';
import { isLooseCamelCase } from '../../../src/analysis/names/styles.js';
import { isStaticProperty, PREDEFINED_VARIABLES } from '../../../src/analysis/variables/scopes.js';

type Use = 'variable' | 'property' | 'inString';

export default defineRule({
  name: 'camel-case-uses',
  description:
    'Requires camelCase at every use of a variable or property, also where it was named elsewhere. Code that mixes styles makes names hard to guess. This rule is for rulesets of PHP_CodeSniffer: `naming` reports each name only once, where it can be changed.',
  language: 'php',
  options: { digits: option.boolean(false, 'Also reports a digit in a name that is in camelCase otherwise.') },
  messages: {
    hasDigit: ({ name }: { name: string; use: Use | 'declaration' }) => `Write ${quote(name)} without digits.`,
    notCamelCase: ({ name }: { name: string; use: Use }) => `Write ${quote(name)} in camelCase.`,
  },
  sameFaultAs: { notCamelCase: ['naming'] },
  example: { bad: '<?php\necho $order->net_total;\n', good: '<?php\necho $order->netTotal;\n' },
  create({ document: { tokens }, options, report }) {
    const isWrongMember = (name: string): boolean => !isLooseCamelCase(name.replace(/^_/, ''));
    const checkDigits = (at: TokenIndex, name: string, use: Use | 'declaration'): void => {
      if (options.digits && /\d/.test(name)) report({ at, id: 'hasDigit', facts: { name: tokens.text(at), use } });
    };
    const check = (at: TokenIndex, name: string, use: Use, isWrong: boolean): void =>
      isWrong ? report({ at, id: 'notCamelCase', facts: { name: tokens.text(at), use } }) : checkDigits(at, name, use);
    const checkVariable = (node: Node, token: TokenIndex, name: string): void => {
      if (PREDEFINED_VARIABLES.has(name)) return;
      const isWrong = !isLooseCamelCase(name);
      if (tokens.isInString(token)) check(token, name, 'inString', isWrong);
      else check(token, name, 'variable', isWrong && (isWrongMember(name) || !ancestor(node, 'class')));
    };
    return {
      inStrings: true,
      nodes: {
        parameter: (node) => checkVariable(node, node.variable, node.name),
        property: ({ first, name }) => !isWrongMember(name) && checkDigits(first, name, 'declaration'),
        variable(node) {
          if (node.name === null) return;
          if (isStaticProperty(node)) check(node.first, node.name, 'property', isWrongMember(node.name));
          else checkVariable(node, node.first, node.name);
        },
        propertyFetch({ object, member, last }) {
          if (object.kind !== 'variable' || member.kind !== 'identifier' || tokens.isInString(last)) return;
          const isCall = tokens.kind(tokens.next(last)) === Token.OpenParen;
          if (!isCall) check(last, member.name, 'property', isWrongMember(member.name));
        },
      },
    };
  },
});
