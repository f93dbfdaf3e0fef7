import { defineRule, nearestTo, option, quote } from '../../../src/rule-api.js';
import { eachQuery, PARAMETERS } from '../../../src/analysis/templates/tag-query.js';
import { namedTemplates, reads, templatePaths } from '../../../src/analysis/templates/row-templates.js';

/** Parameters that only refine one of some others. */
const NEEDS = new Map([
  ['child', ['catid', 'areaid']],
  ['areachild', ['areaid']],
]);

export default defineRule({
  name: 'tag-parameters',
  description:
    "Requires each parameter of `tag()` to have an effect, to appear once and to be in lower case. The function silently ignores any other, so a typo goes unnoticed. An unknown name is accepted if the call's template reads it, and is only a warning unless it looks misspelled.",
  language: 'template',
  needs: { namedFiles: namedTemplates },
  options: {
    known: option.list([], 'More names to accept.'),
  },
  messages: {
    repeated: ({ name }: { name: string }) => `Give ${quote(name)} once: this value replaces the earlier one.`,
    needsOther: ({ name, needed }: { name: string; needed: string }) =>
      `Remove ${quote(name)}: it has no effect without ${quote(needed)}.`,
    cacheTime: () => 'Pass the cache time as the second argument of `tag()`.',
    misspelled: ({ name, meant }: { name: string; meant: string }) =>
      `Write ${quote(meant)}: nothing reads ${quote(name)}.`,
    unknown: ({ name }: { name: string }) =>
      `Remove ${quote(name)}: neither \`tag()\` nor its template is known to read it.`,
  },
  example: { bad: '{tag("table=parcel&pagesise=4")}\n', good: '{tag("table=parcel&pagesize=4")}\n' },
  create: ({ path, repository, options, report }) =>
    eachQuery((query) => {
      const paths = templatePaths(query, path);
      const seen = new Set<string>();
      for (const parameter of query.parameters) {
        const { name } = parameter;

        if (seen.has(name)) report({ at: parameter, id: 'repeated', facts: { name } });
        seen.add(name);
        const needed = NEEDS.get(name);
        if (needed && !query.isOpen && !needed.some((other) => query.get(other)))
          report({ at: parameter, id: 'needsOther', facts: { name, needed: needed[0] }, advisory: true });
        if (PARAMETERS.includes(name) || options.known.includes(name) || (paths && reads(paths, repository, name)))
          continue;
        const { word, steps } = nearestTo(name, PARAMETERS)!;
        if (name === 'expires') report({ at: parameter, id: 'cacheTime' });
        else if (steps <= (name.length > 4 ? 2 : 1))
          report({ at: parameter, id: 'misspelled', facts: { name, meant: word } });
        else if (paths) report({ at: parameter, id: 'unknown', facts: { name }, advisory: true });
      }
    }),
});
