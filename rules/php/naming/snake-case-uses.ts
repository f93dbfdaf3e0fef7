import {
  defineRule,
  isArrow,
  type Node,
  option,
  quote,
  quoteWhole,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';
import { respell } from '../../../src/analysis/names/styles.js';
import { isStaticProperty, PREDEFINED_VARIABLES } from '../../../src/analysis/variables/scopes.js';

type Use = 'variable' | 'inString' | 'property' | 'declaredProperty';

/** The old arrays of request data, such as `$HTTP_GET_VARS`, have been plain variables since PHP 5.4. */
const isPredefined = (name: string): boolean => PREDEFINED_VARIABLES.has(name) && !/^HTTP_(?!RAW_)/.test(name);

export default defineRule({
  name: 'snake-case-uses',
  description:
    'Requires snake_case at every use of a variable or property, also where it was named elsewhere. Code that mixes styles makes names hard to guess. A property is checked where it is declared, and where it follows a variable or `::`. `naming` reports each name only once.',
  language: 'php',
  options: {
    variables: option.list([], 'Variables that may have capitals, without the `$`.'),
    properties: option.list([], 'Properties that may have capitals. The variable before one is not checked there.'),
  },
  messages: {
    notSnakeCase({ name, sigil }: { name: string; sigil: string; use: Use }) {
      const spelled = respell(name, 'snake_case');
      const example = spelled ? `, as ${quoteWhole(sigil + /^_*/.exec(name)![0] + spelled)}` : '';
      return `Write ${quote(sigil + name)} in snake_case${example}.`;
    },
  },
  sameFaultAs: { notSnakeCase: ['naming'] },
  example: { bad: '<?php\necho $order->netTotal;\n', good: '<?php\necho $order->net_total;\n' },
  create({ document: { tokens }, source, options, report }) {
    // In an unknown encoding, a byte above ASCII may be half of any character.
    const capital = source.encoding === 'utf-8' ? /\p{Lu}/u : /[A-Z]/;

    function check(at: TokenIndex, name: string, use: Use): void {
      const isProperty = use === 'property' || use === 'declaredProperty';
      const isBare = tokens.kind(at) !== Token.Variable && use === 'property';
      const mayBeVariable = !isBare && use !== 'declaredProperty';
      if (mayBeVariable && (isPredefined(name) || options.variables.includes(name))) return;
      if (isProperty && options.properties.includes(name)) return;
      report({ at, id: 'notSnakeCase', facts: { name, sigil: isBare ? '' : '$', use } });
    }

    const isCalled = ({ last }: Node): boolean => tokens.kind(tokens.next(last)) === Token.OpenParen;

    const isBeforeAllowedProperty = ({ parent }: Node): boolean =>
      parent!.kind === 'propertyFetch' &&
      parent!.member.kind === 'identifier' &&
      options.properties.includes(parent!.member.name) &&
      !isCalled(parent!);

    return {
      inStrings: true,
      nodes: {
        parameter: ({ variable, name }) => capital.test(name) && check(variable, name, 'variable'),
        property: ({ first, name }) => capital.test(name) && check(first, name, 'declaredProperty'),
        variable(node) {
          const { first, name } = node;
          if (name === null || !capital.test(name)) return;
          if (tokens.isInString(first)) check(first, name, 'inString');
          else if (!isBeforeAllowedProperty(node))
            check(
              first,
              name,
              isStaticProperty(node) || isArrow(tokens.kind(tokens.previous(first))) ? 'property' : 'variable',
            );
        },
        propertyFetch(node) {
          const { object, member } = node;
          if (member.kind !== 'identifier' || !capital.test(member.name) || tokens.isInString(member.first)) return;
          if (tokens.kind(object.last) === Token.Variable && !isCalled(node))
            check(member.first, member.name, 'property');
        },
      },
    };
  },
});
