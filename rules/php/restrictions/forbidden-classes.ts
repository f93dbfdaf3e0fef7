import { defineRule, each, symbolKind } from '../../../src/rule-api.js';
import { banFinder, banMessage, bansOption } from '../../../src/analysis/bans.js';

export default defineRule({
  name: 'forbidden-classes',
  description:
    'Forbids the classes, interfaces, traits and enums that a team lists. The team has decided against them, and its own message can say what to use instead. It checks `new`, static access, types, `extends`, `catch` and attributes. Imports are followed, but are not reported themselves.',
  language: 'php',
  options: {
    classes: bansOption([], 'A list of full names, or a map from each name to a message. `*` matches any text.'),
  },
  messages: {
    banned: banMessage,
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
        const reason = find(name.toLowerCase());
        if (reason !== undefined) report({ at: node, id: 'banned', facts: { code: name, reason } });
      }),
    };
  },
});
