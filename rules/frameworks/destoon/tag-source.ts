import { defineRule, option, quote } from '../../../src/rule-api.js';
import { HOLE } from '../../../src/analysis/sql/spelling.js';
import { eachQuery } from '../../../src/analysis/templates/tag-query.js';

export default defineRule({
  name: 'tag-source',
  description:
    "Requires a `tag()` call to name the source of its rows, with the table's prefix once and a module that fits the table. Otherwise the query reads the wrong table, or one that does not exist.",
  language: 'template',
  options: {
    prefix: option.string('destoon_', 'What the system puts before the name of a table.'),
  },
  messages: {
    noSource: () => 'Say where the rows come from, with `moduleid` or `table`.',
    prefixInJoin: () =>
      'Spell out the full name of each table and pass `prefix=`: a prefix goes before the first only.',
    doublePrefix: ({ prefix }: { prefix: string }) =>
      `Leave out ${quote(prefix)}, which is added to the name, or pass \`prefix=\`.`,
    otherModule: ({ module, tableModule }: { module: string; tableModule: string }) =>
      `Use the same module in \`moduleid\` and \`table\`, not ${module} and ${tableModule}.`,
  },
  example: { bad: '{tag("pagesize=4")}\n', good: '{tag("table=parcel&pagesize=4")}\n' },
  create: ({ options: { prefix }, report }) =>
    eachQuery((query, call) => {
      const [module, table, ownPrefix] = [query.get('moduleid'), query.get('table'), query.get('prefix')];
      if (!module && !table && !query.get('sql') && !query.isOpen) {
        report({ at: call, id: 'noSource' });
      }
      if (!table) return;
      const isJoin = /,|\sjoin\s/i.test(table.value);
      const added = ownPrefix?.value ?? (query.isOpen ? '' : prefix);
      if (isJoin) {
        const others = table.value.split(/,|\sjoin\s/i).slice(1);
        const isPrefixed = added !== '' && !ownPrefix?.isComputed;
        if (isPrefixed && !others.every((name) => name.trim().startsWith(HOLE)))
          report({ at: table, id: 'prefixInJoin' });
        return;
      }
      if (added !== '' && table.value.startsWith(added))
        report({ at: table, id: 'doublePrefix', facts: { prefix: added } });
      const number = /_(\d+)$/.exec(table.value)?.[1];
      if (number && module && /^\d+$/.test(module.value) && Number(module.value) !== Number(number)) {
        report({ at: table, id: 'otherModule', facts: { module: module.value, tableModule: number } });
      }
    }),
});
