import {
  type Declaration,
  defineRule,
  type Edit,
  insert,
  option,
  quote,
  replace,
  Token,
} from '../../../src/rule-api.js';

const PROPERTY = 'PSR2.Classes.PropertyDeclaration';

export default defineRule({
  name: 'visibility',
  description:
    'States the visibility of methods, properties and, from PHP 7.1 on, constants. The fix writes `public`, which is ' +
    'what none means.',
  language: 'php',
  options: {
    members: option.choices(
      ['methods', 'properties', 'constants'],
      ['methods', 'properties', 'constants'],
      'What to check.',
    ),
  },
  example: { bad: '<?php\nclass Cart\n{\n    var $items;\n}\n', good: '<?php\nclass Cart\n{\n    public $items;\n}\n' },
  phpcs: {
    'Squiz.Scope.MethodScope': {},
    'Squiz.Scope.MemberVarScope': {},
    [PROPERTY]: {},
    'PSR12.Properties.ConstantVisibility': { warnings: true },
  },
  create({ document: { tokens }, options: { members }, phpVersion, report }) {
    const find = ({ modifiers }: Declaration, ...kinds: Token[]): number | undefined =>
      modifiers.find((modifier) => kinds.includes(tokens.kind(modifier)));
    const lacks = (node: Declaration, member: (typeof members)[number]): boolean =>
      find(node, Token.Public, Token.Protected, Token.Private) === undefined && members.includes(member);

    function makePublic(node: Declaration): Edit {
      const old = find(node, Token.Var);
      if (old !== undefined) return replace(tokens.span(old), 'public');
      return insert(tokens.start(find(node, Token.Static, Token.Readonly) ?? node.keyword), 'public ');
    }

    function flag(node: Declaration, at: number, name: string, phpcs: string[]): void {
      const instead = find(node, Token.Var) === undefined ? '' : ' in place of `var`';
      report({ at, message: `State the visibility of ${quote(name)}${instead}.`, phpcs, fix: () => makePublic(node) });
    }

    return {
      nodes: {
        method(node) {
          if (lacks(node, 'methods'))
            flag(node, node.keyword, `${node.name.name}()`, ['Squiz.Scope.MethodScope.Missing']);
        },
        properties(node) {
          if (!lacks(node, 'properties')) return;
          const [{ first, name }] = node.properties;
          const usesVar = find(node, Token.Var) === undefined ? [] : [`${PROPERTY}.VarUsed`];
          flag(node, first, `$${name}`, [...usesVar, `${PROPERTY}.ScopeMissing`, 'Squiz.Scope.MemberVarScope.Missing']);
        },
        parameter(node) {
          if (node.modifiers.length > 0 && lacks(node, 'properties')) flag(node, node.variable, `$${node.name}`, []);
        },
        classConstants(node) {
          if (phpVersion < 701 || !lacks(node, 'constants')) return;
          flag(node, node.keyword, node.constants[0].name.name, ['PSR12.Properties.ConstantVisibility.NotFound']);
        },
      },
    };
  },
});
