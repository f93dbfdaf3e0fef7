import { defineRule, quote } from '../../../src/rule-api.js';
import { type NamedMember, namedMembersOf } from '../../../src/analysis/members.js';

export default defineRule({
  name: 'alphabetical-members',
  description:
    'Sorts the properties, and the methods, of each visibility by name. Magic methods may stand anywhere. Only the first that is out of order in each group is reported.',
  language: 'php',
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
          report({
            at: member.at,
            message: `Put ${quote(member.name)} before ${quote(above.name)}, in alphabetical order.`,
          });
        }
      },
    },
  }),
});
