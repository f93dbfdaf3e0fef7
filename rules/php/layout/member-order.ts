import { type NamedMember, namedMembersOf } from '../../../src/analysis/members.js';
import { defineRule, option, quote } from '../../../src/rule-api.js';

const GROUPS = ['properties', 'leading methods', 'public methods', 'protected methods', 'private methods'] as const;

type Group = (typeof GROUPS)[number];

export default defineRule({
  name: 'member-order',
  description:
    'Requires a class to list its properties first, then its public, protected and private methods. A reader then sees what the class offers before how it works. Each place where the order is broken is reported once.',
  language: 'php',
  options: {
    leading: option.list([], 'Methods that come before all others, whatever their visibility, such as `__construct`.'),
  },
  messages: {
    outOfOrder: ({ name, above }: { name: string; above: Group | 'methods' | 'other methods' }) =>
      `Move ${quote(name)} above the ${above}.`,
  },
  example: {
    bad: '<?php\nclass Cart\n{\n    private function sum() {}\n    public function pay() {}\n}\n',
    good: '<?php\nclass Cart\n{\n    public function pay() {}\n    private function sum() {}\n}\n',
  },
  create({ document: { tokens }, options, report }) {
    const leading = options.leading.map((name) => name.toLowerCase());
    const groupOf = ({ kind, name, visibility }: NamedMember): Group =>
      kind === 'property'
        ? 'properties'
        : leading.includes(name.toLowerCase())
          ? 'leading methods'
          : `${visibility} methods`;
    return {
      nodes: {
        class(node) {
          const members = namedMembersOf(tokens, node);
          members.slice(1).forEach((member, index) => {
            const above = members[index];
            if (GROUPS.indexOf(groupOf(member)) >= GROUPS.indexOf(groupOf(above))) return;
            const others =
              member.kind === 'property'
                ? 'methods'
                : groupOf(member) === 'leading methods'
                  ? 'other methods'
                  : groupOf(above);
            report({ at: member.at, id: 'outOfOrder', facts: { name: member.name, above: others } });
          });
        },
      },
    };
  },
});
