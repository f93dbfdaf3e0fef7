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
    "Passes `tag()` only parameters that have an effect, each once and in lower case. A name that the function does not know passes if the call's template reads it, and is only a warning unless it looks misspelt.",
  language: 'template',
  needs: { namedFiles: namedTemplates },
  options: {
    known: option.list([], 'More names to accept.'),
  },
  example: { bad: '{tag("table=parcel&pagesise=4")}\n', good: '{tag("table=parcel&pagesize=4")}\n' },
  create: ({ path, repository, options, report }) =>
    eachQuery((query) => {
      const paths = templatePaths(query, path);
      const seen = new Set<string>();
      for (const parameter of query.parameters) {
        const { name } = parameter;
        const say = (message: string, advisory?: boolean): void => report({ at: parameter, message, advisory });
        if (seen.has(name)) say(`Give ${quote(name)} once: this value replaces the earlier one.`);
        seen.add(name);
        const needed = NEEDS.get(name);
        if (needed && !query.isOpen && !needed.some((other) => query.get(other)))
          say(`Remove ${quote(name)}: it has no effect without ${quote(needed[0])}.`, true);
        if (PARAMETERS.includes(name) || options.known.includes(name) || (paths && reads(paths, repository, name)))
          continue;
        const { word, steps } = nearestTo(name, PARAMETERS)!;
        if (name === 'expires') say('Pass the cache time as the second argument of `tag()`.');
        else if (steps <= (name.length > 4 ? 2 : 1)) say(`Write ${quote(word)}: nothing reads ${quote(name)}.`);
        else if (paths) say(`Remove ${quote(name)}: neither \`tag()\` nor its template is known to read it.`, true);
      }
    }),
});
