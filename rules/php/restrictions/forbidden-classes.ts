import { defineRule, each, symbolKind } from '../../../src/rule-api.js';
import { banFinder, banMessage, bansOption } from '../../../src/analysis/names/name-patterns.js';

export default defineRule({
  name: 'forbidden-classes',
  description:
    'Reports each use of the classes, interfaces, traits and enums that a team has ruled out: in `new`, static access, types, `extends`, `catch` and attributes. Imports are followed, but are not reported themselves.',
  language: 'php',
  options: {
    classes: bansOption([], 'A list of full names, or a map from each name to a message. `*` stands for any text.'),
  },
  example: {
    options: { classes: { DateTime: 'take `DateTimeImmutable`' } },
    bad: '<?php\n$due = new DateTime();\n',
    good: '<?php\n$due = new DateTimeImmutable();\n',
  },
  create({ document, options, report }) {
    const find = banFinder(options.classes);
    return {
      inStrings: true,
      nodes: each(['name', 'namedType'], (node) => {
        if (symbolKind(node) !== 'class') return;
        const name = document.names.resolve(node);
        const words = find(name.toLowerCase());
        if (words !== undefined) report({ at: node, message: banMessage(name, words) });
      }),
    };
  },
});
