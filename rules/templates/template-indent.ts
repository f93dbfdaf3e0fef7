import { defineRule, plural, replace } from '../../src/rule-api.js';
import { blocksOf } from '../../src/analysis/templates/blocks.js';
import { placeFinder } from '../../src/analysis/templates/places.js';

export default defineRule({
  name: 'template-indent',
  description:
    'Requires one tab of indent for each open `{if}` or `{loop}`, and none for the nesting of HTML. The indent then shows the logic of the template. A wrong number of tabs is only a warning. Scripts only have to use tabs, and `pre` is left alone.',
  language: 'template',
  messages: {
    spaces: () => 'Indent with tabs, not spaces.',
    wrongLevel: ({ wanted }: { wanted: number }) =>
      `Indent this line by ${plural(wanted, 'tab')}: one for each open \`{if}\` or \`{loop}\`.`,
  },
  example: { bad: '{if $late}\n<p>\n  Late\n</p>\n{/if}\n', good: '{if $late}\n\t<p>\n\tLate\n\t</p>\n{/if}\n' },
  create: ({ document, source, report }) => ({
    file() {
      const { faults, levels } = blocksOf(document);
      const logic = [...levels];
      const placeAt = placeFinder(document);
      for (let line = 1, next = 0, level = 0; line <= source.lineCount; line++) {
        const at = { start: source.lineStart(line), end: source.indentEnd(line) };
        while (logic[next]?.[0].start < at.end) level = logic[next++][1].after;
        const wanted = logic[next]?.[0].start === at.end ? logic[next][1].own : level;
        const place = placeAt(at.start);
        const isInTag = (document.tags.at(at.start)?.start ?? at.start) < at.start;
        if (source.isBlank(line) || isInTag || place === 'verbatim' || place === 'comment') continue;
        const indent = source.indentOf(line);
        // Blocks that do not pair up have no levels to go by.
        const hasLevel = place === 'text' && faults.length === 0;
        const fix = hasLevel ? () => replace(at, '\t'.repeat(wanted)) : undefined;
        if (indent.includes(' ')) {
          const isDocblock = place === 'program' && /^\t* $/.test(indent) && source.text[at.end] === '*';
          if (!isDocblock) report({ at, id: 'spaces', fix });
        } else if (hasLevel && indent.length !== wanted) {
          report({
            at,
            id: 'wrongLevel',
            facts: { wanted },
            fix,
            advisory: true,
          });
        }
      }
    },
  }),
});
