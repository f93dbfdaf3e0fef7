import { ancestor, defineRule, quoteWhole } from '../../../src/rule-api.js';
import { globalsElementsOf, scopesOf } from '../../../src/analysis/variables/scopes.js';
import { docblockOf, tagsNamed } from '../../../src/analysis/comments/docblock.js';

export default defineRule({
  name: 'docblock-globals',
  description:
    'Requires a `@global` tag for each global variable that a documented function uses. Callers cannot see such inputs in the signature.',
  language: 'php',
  messages: {
    notListed: ({ name }: { name: string }) =>
      `List ${quoteWhole(`$${name}`)} under \`@global\` in the function's docblock.`,
  },
  example: {
    bad: '<?php\n/** Reads the scale. */\nfunction weigh()\n{\n    global $scale;\n}\n',
    good: '<?php\n/**\n * Reads the scale.\n * @global Scale $scale\n */\nfunction weigh()\n{\n    global $scale;\n}\n',
  },
  create: ({ document, source, report }) => ({
    file() {
      if (!/global/i.test(source.text)) return;
      const declared = scopesOf(document)
        .flatMap(({ variables }) => [...variables.values()])
        .flatMap(({ name, uses }) => uses.filter(({ access }) => access === 'global').map((use) => ({ ...use, name })));
      const reported = new Set<string>();
      for (const { name, node, token } of [...declared, ...globalsElementsOf(document)]) {
        const owner = ancestor(node, 'function', 'method');
        const docblock = owner && docblockOf(document, owner);
        if (!docblock || reported.has(`${docblock.token} ${name}`)) continue;
        if (tagsNamed(docblock, 'global').some(({ variable }) => variable === name)) continue;
        reported.add(`${docblock.token} ${name}`);
        report({ at: token, id: 'notListed', facts: { name } });
      }
    },
  }),
});
