import { type NamedMember, namedMembersOf } from '../../../src/analysis/members.js';
import { defineRule, quote } from '../../../src/rule-api.js';

export default defineRule({
  name: 'alphabetical-members',
  description:
    'Requires the properties, and the methods, of each visibility to be sorted by name. A member is quicker to find in a sorted class. Magic methods may be anywhere, and only the first member out of order in each group is reported.',
  language: 'php',
  messages: {
    outOfOrder: ({ name, previous }: { name: string; previous: string }) =>
      `Put ${quote(name)} before ${quote(previous)}, in alphabetical order.`,
  },
  example: {
    bad: '<?php\nclass Box\n{\n    public $width;\n    public $height;\n}\n',
    good: '<?php\nclass Box\n{\n    public $height;\n    public $width;\n}\n',
  },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      class(node) {
        const latest = new Map<string, NamedMember>();
        const reported = new Set<string>();
        for (const member of namedMembersOf(tokens, node)) {
          const group = `${member.visibility} ${member.kind}`;
          if (member.name.startsWith('__') || reported.has(group)) continue;
          const above = latest.get(group);
          latest.set(group, member);
          if (!above || above.name.toLowerCase() <= member.name.toLowerCase()) continue;
          reported.add(group);
          report({ at: member.at, id: 'outOfOrder', facts: { name: member.name, previous: above.name } });
        }
      },
    },
  }),
});
