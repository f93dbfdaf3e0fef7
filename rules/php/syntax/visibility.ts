import {
  type Declaration,
  defineRule,
  type Edit,
  insert,
  option,
  quote,
  replace,
  statedVisibility,
  Token,
} from '../../../src/rule-api.js';

type Member = 'method' | 'property' | 'promotedProperty' | 'constant';

export default defineRule({
  name: 'visibility',
  description:
    'Requires a visibility on methods, properties and, from PHP 7.1 on, constants. Without one a member is public, and a reader cannot tell whether that was meant. The fix writes `public`.',
  language: 'php',
  options: {
    members: option.choices(
      ['methods', 'properties', 'constants'],
      ['methods', 'properties', 'constants'],
      'What to check.',
    ),
    besideSet: option.boolean(false, 'Also requires a visibility for reading beside one such as `private(set)`.'),
  },
  messages: {
    missingVisibility: ({ name, usesVar }: { member: Member; name: string; usesVar: boolean }) =>
      `State the visibility of ${quote(name)}${usesVar ? ' in place of `var`' : ''}.`,
    missingForReading: ({ name }: { name: string }) => `State who may read ${quote(name)}, not only who may set it.`,
  },
  example: { bad: '<?php\nclass Cart\n{\n    var $items;\n}\n', good: '<?php\nclass Cart\n{\n    public $items;\n}\n' },
  create({ document: { tokens }, options: { members, besideSet }, phpVersion, report }) {
    const find = ({ modifiers }: Declaration, ...kinds: Token[]): number | undefined =>
      modifiers.find((modifier) => kinds.includes(tokens.kind(modifier)));
    const lacks = (node: Declaration, member: (typeof members)[number]): boolean =>
      find(node, Token.Public, Token.Protected, Token.Private) === undefined && members.includes(member);

    function makePublic(node: Declaration): Edit {
      const old = find(node, Token.Var);
      if (old !== undefined) return replace(tokens.span(old), 'public');
      return insert(tokens.start(find(node, Token.Static, Token.Readonly) ?? node.keyword), 'public ');
    }

    function reportMissing(node: Declaration, at: number, name: string, member: Member): void {
      const usesVar = find(node, Token.Var) !== undefined;
      report({ at, id: 'missingVisibility', facts: { member, name, usesVar }, fix: () => makePublic(node) });
    }

    return {
      nodes: {
        method(node) {
          if (lacks(node, 'methods')) reportMissing(node, node.keyword, `${node.name.name}()`, 'method');
        },
        properties(node) {
          const [{ first, name }] = node.properties;
          if (lacks(node, 'properties')) return reportMissing(node, first, `$${name}`, 'property');
          if (!besideSet || !members.includes('properties') || statedVisibility(tokens, node)) return;
          const forSetting = find(node, Token.Public, Token.Protected, Token.Private)!;
          report({
            at: first,
            id: 'missingForReading',
            facts: { name: `$${name}` },
            fix: () => insert(tokens.start(forSetting), 'public '),
          });
        },
        parameter(node) {
          if (node.modifiers.length > 0 && lacks(node, 'properties'))
            reportMissing(node, node.variable, `$${node.name}`, 'promotedProperty');
        },
        classConstants(node) {
          if (phpVersion < 701 || !lacks(node, 'constants')) return;
          reportMissing(node, node.keyword, node.constants[0].name.name, 'constant');
        },
      },
    };
  },
});
