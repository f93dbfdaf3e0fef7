import { columnOf, paddingTo } from '../../../src/analysis/layout/columns.js';
import { defineRule, type NodeOf, replace, type Tokens } from '../../../src/rule-api.js';

/** For each line, the entries that start where another has ended. */
function crowdedLines(tokens: Tokens, entries: readonly NodeOf<'entry'>[]): NodeOf<'entry'>[][] {
  const lines: NodeOf<'entry'>[][] = [];
  entries.forEach((entry, index) => {
    const line = tokens.line(entry.first);
    if (index === 0 || line !== tokens.endLine(entries[index - 1].last)) return;
    const latest = lines.at(-1);
    if (latest && tokens.line(latest[0].first) === line) latest.push(entry);
    else lines.push([entry]);
  });
  return lines;
}

export default defineRule({
  name: 'array-entry-per-line',
  description:
    'Requires one pair on each line of an array that has several keys other than numbers. Each key is then easy to find, and a diff shows which pair changed.',
  language: 'php',
  messages: {
    sharedLine: () => 'Put each pair of this array on a line of its own.',
  },
  example: {
    bad: "<?php\n$box = ['wide' => 30, 'high' => 12];\n",
    good: "<?php\n$box = ['wide' => 30,\n        'high' => 12];\n",
  },
  create(context) {
    const { document, source, report } = context;
    const { tokens } = document;
    return {
      nodes: {
        array({ items }) {
          if (items.length < 2 || items.filter((item) => item!.key && item!.key.kind !== 'number').length < 2) return;
          const head = tokens.start(items[0]!.first);
          for (const entries of crowdedLines(tokens, items as NodeOf<'entry'>[])) {
            report({
              at: entries[0].key ?? entries[0].first,
              id: 'sharedLine',
              fix: () =>
                Number.isNaN(columnOf(context, head))
                  ? undefined
                  : entries.map((entry) =>
                      replace(tokens.gapBefore(entry.first), source.eol + paddingTo(context, head)),
                    ),
            });
          }
        },
      },
    };
  },
});
