import { defineRule, each, type Node, option } from '../../../src/rule-api.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';
import { faultBeside, reportOperator } from '../../../src/analysis/layout/operator-gaps.js';

const TIGHT = { spaces: 0, exact: true, mayBreak: false };

export default defineRule({
  name: 'type-spacing',
  description: "Keeps `?` against its type, and one space between a property's type and its name.",
  language: 'php',
  options: {
    compound: option.boolean(false, 'Allows no space around `|` and `&` in types, those of a `catch` included.'),
  },
  example: { bad: '<?php\nfunction find(? int $id)\n{\n}\n', good: '<?php\nfunction find(?int $id)\n{\n}\n' },
  phpcs: { 'PSR12.Functions.NullableTypeDeclaration': {}, 'PSR2.Classes.PropertyDeclaration': {} },
  create(context) {
    const {
      document: { tokens },
      options,
    } = context;
    const { after } = gapChecks(context);

    function checkJoints(types: readonly Node[]): void {
      if (!options.compound) return;
      for (const { first } of types.slice(1)) {
        const joint = tokens.previous(first);
        // A long type may be split, with the joints at the starts of its lines.
        if (tokens.startsLine(joint)) continue;
        const faults = (['Before', 'After'] as const).flatMap((side) => faultBeside(tokens, joint, side, TIGHT) ?? []);
        reportOperator(context, [joint, joint], 0, faults, []);
      }
    }

    return {
      nodes: {
        nullableType: ({ first }) =>
          after(first, 0, { phpcs: 'PSR12.Functions.NullableTypeDeclaration.WhitespaceFound' }),
        properties: ({ type }) =>
          type && after(type.last, 1, { phpcs: 'PSR2.Classes.PropertyDeclaration.SpacingAfterType' }),
        ...each(['unionType', 'intersectionType', 'catch'], ({ types }) => checkJoints(types)),
      },
    };
  },
});
