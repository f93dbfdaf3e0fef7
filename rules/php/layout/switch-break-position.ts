import { defineRule, type NodeOf } from '../../../src/rule-api.js';

export default defineRule({
  name: 'switch-break-position',
  description:
    'Requires every `break` of a `switch` to be on the line of its case, or every one to be on a later line. When all are in the same place, a missing `break` is easy to see.',
  language: 'php',
  messages: {
    notBeside: () => 'Put this `break` on the line of its case, like the others in this switch.',
    notAlone: () => 'Put this `break` on a line of its own, like the others in this switch.',
  },
  example: {
    bad: '<?php\nswitch ($step) {\n    case 1: pack(); break;\n    case 2:\n        ship();\n        break;\n}\n',
    good: '<?php\nswitch ($step) {\n    case 1: pack(); break;\n    case 2: ship(); break;\n}\n',
  },
  create({ document: { tokens }, report }) {
    function check({ cases }: NodeOf<'switch'>): void {
      const breaks = cases.flatMap(({ statements }) => statements.find(({ kind }) => kind === 'break') ?? []);
      const beside = breaks.filter(({ first, parent }) => tokens.line(first) === tokens.line(parent!.first));
      if (beside.length === 0 || beside.length === breaks.length) return;
      const isMostlyBeside = beside.length * 2 > breaks.length;
      const usual = new Set(beside);
      for (const { first } of breaks.filter((each) => usual.has(each) !== isMostlyBeside)) {
        report({ at: first, id: isMostlyBeside ? 'notBeside' : 'notAlone' });
      }
    }

    return { nodes: { switch: check } };
  },
});
