import { islandsOf, isOneLineIsland } from '../../../src/analysis/islands.js';
import { defineRule, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'one-statement-per-island',
  description:
    'Allows one statement between PHP tags that share a line. A second one is easy to overlook in markup. Statements are counted by their semicolons, and code that ends in a brace or a colon is left alone.',
  language: 'php',
  messages: { several: () => 'Give these statements lines of their own, or a pair of tags each.' },
  example: { bad: '<p><?php greet(); thank(); ?></p>\n', good: '<p><?php greet(); ?><?php thank(); ?></p>\n' },
  create: ({ document, report }) => ({
    file() {
      const { tokens } = document;
      for (const island of islandsOf(document).islands) {
        if (!isOneLineIsland(tokens, island)) continue;
        const last = tokens.previous(island.close);
        if (tokens.kind(last) !== Token.Semicolon) continue;
        let token = island.open;
        while (tokens.kind(token) !== Token.Semicolon) token++;
        if (token < last) report({ at: island.open, id: 'several' });
      }
    },
  }),
});
