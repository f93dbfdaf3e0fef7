import { embeddedBlocksOf, isEmptyIsland, islandsOf, isOneLineIsland } from '../../../src/analysis/islands.js';
import { defineRule, remove } from '../../../src/rule-api.js';

export default defineRule({
  name: 'empty-island',
  description:
    'Forbids a pair of PHP tags with nothing between them. It does nothing, and is left over from removed code.',
  language: 'php',
  messages: { empty: () => 'Remove these empty PHP tags.' },
  example: { bad: '<p><?php ?><?= $name ?></p>\n', good: '<p><?= $name ?></p>\n' },
  create: ({ document, report }) => ({
    file() {
      const { tokens } = document;
      const short = islandsOf(document).islands.filter((island) => isOneLineIsland(tokens, island));
      for (const island of [...short, ...embeddedBlocksOf(document)]) {
        if (!isEmptyIsland(tokens, island)) continue;
        report({ at: island.open, id: 'empty', fix: () => remove(tokens.span(island.open, island.close)) });
      }
    },
  }),
});
