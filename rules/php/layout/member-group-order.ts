import {
  defineRule,
  hasModifier,
  type Member,
  type NodeOf,
  option,
  quote,
  type Span,
  statedVisibility,
  Token,
  type Tokens,
} from '../../../src/rule-api.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { compareText, firstOutOfOrder, sortInPlace } from '../../../src/analysis/ordering.js';

/** In the order that they keep within their group. */
// prettier-ignore
const FIXTURES = [
  'setupbeforeclass', 'dosetupbeforeclass', 'teardownafterclass', 'doteardownafterclass', 'setup', 'dosetup',
  'assertpreconditions', 'assertpostconditions', 'teardown', 'doteardown',
];

function nameOf(member: Member): string {
  if (member.kind === 'traitUse') return member.traits[0].name;
  if (member.kind === 'properties') return `$${member.properties[0].name}`;
  return member.kind === 'classConstants' ? member.constants[0].name.name : member.name.name;
}

function roleOf(method: string): string {
  if (method === '__construct' || method === '__destruct') return method.slice(2);
  return FIXTURES.includes(method) ? 'phpunit' : method.startsWith('__') ? 'magic' : '';
}

/** The groups that a member belongs to, the narrowest first. */
function groupsOf(tokens: Tokens, member: Member): string[] {
  if (member.kind === 'traitUse') return ['use_trait'];
  if (member.kind === 'enumCase') return ['case'];
  const visibility = statedVisibility(tokens, member) ?? 'public';
  const kind = { method: 'method', properties: 'property', classConstants: 'constant' }[member.kind];
  const modifiers = [
    ...(kind === 'method' && hasModifier(tokens, member, Token.Abstract) ? ['abstract'] : []),
    ...(hasModifier(tokens, member, Token.Static) ? ['static'] : []),
  ];
  const name = nameOf(member).toLowerCase();
  return [
    ...(kind === 'method' ? [`method:${name}`, roleOf(name)] : []),
    ...(hasModifier(tokens, member, Token.Readonly) ? [`property_${visibility}_readonly`] : []),
    [kind, visibility, ...modifiers].join('_'),
    ...modifiers.flatMap((modifier) => [`${kind}_${modifier}`, kind]),
    `${kind}_${visibility}`,
    kind,
    visibility,
  ];
}

interface Ranked {
  readonly member: Member;
  readonly rank: number;
  readonly name: string;
}

export default defineRule({
  name: 'member-group-order',
  description:
    'Requires the members of a class in a given order of groups. A reader then knows where to look in every class. There is a fix only where no two properties, constants or methods change places, since a program can see their order.',
  language: 'php',
  options: {
    order: option.list(
      ['use_trait', 'case', 'constant', 'property', 'method'],
      'The groups: `use_trait`, `case`, `construct`, `destruct`, `magic`, `phpunit`, `method:name`, a visibility, or `constant`, `property` or `method` with endings as in `method_public_abstract_static`. Other members come last.',
    ),
    alphabetical: option.boolean(false, 'Sorts each group by name.'),
    caseSensitive: option.boolean(false, 'Capitals sort before all small letters.'),
  },
  messages: {
    outOfOrder: ({ name, previous }: { name: string; previous: string }) =>
      `Move ${quote(name)} above ${quote(previous)}.`,
  },
  example: {
    bad: '<?php\nclass Cart\n{\n    public $items;\n    use Priced;\n}\n',
    good: '<?php\nclass Cart\n{\n    use Priced;\n    public $items;\n}\n',
  },
  create({ document: { tokens }, source, options, report }) {
    const ranks = new Map(options.order.map((group, index) => [group.toLowerCase(), index]));

    function ranked(member: Member): Ranked {
      const name = nameOf(member);
      const group = groupsOf(tokens, member).find((each) => ranks.has(each));
      const within = group === 'phpunit' ? FIXTURES.indexOf(name.toLowerCase()) / FIXTURES.length : 0;
      return { member, name, rank: (group === undefined ? options.order.length : ranks.get(group)!) + within };
    }

    const compare = (a: Ranked, b: Ranked): number =>
      a.rank - b.rank || (options.alphabetical ? compareText(a.name, b.name, options.caseSensitive) : 0);

    /** A member moves with the comments and blank lines above it. */
    function spanOf({ member }: Ranked): Span {
      const above = withTrailingComments(tokens, tokens.previous(member.first));
      return tokens.span(above + 1, withTrailingComments(tokens, member.last));
    }

    function check(node: NodeOf<'class'>): void {
      const members = node.members.map(ranked);
      const found = firstOutOfOrder(members, compare);
      if (!found) return;
      const { member, name } = found.item;
      report({
        at: member.kind === 'traitUse' ? member.first : member.keyword,
        id: 'outOfOrder',
        facts: { name, previous: found.previous.name },
        fix: () => sortInPlace(source, members, compare, spanOf),
      });
    }

    return { nodes: { class: check } };
  },
});
