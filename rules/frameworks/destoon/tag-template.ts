import { defineRule, quote, type Repository, shared } from '../../../src/rule-api.js';
import { foldersOf } from '../../../src/analysis/paths.js';
import { eachQuery } from '../../../src/analysis/templates/tag-query.js';
import {
  DEFAULT_TEMPLATE,
  namedTemplates,
  reads,
  templatePaths,
} from '../../../src/analysis/templates/row-templates.js';

const filledFolders = shared(
  ({ paths }: Repository) => new Set(Array.from(paths, (path) => foldersOf(path).join('/'))),
);

export default defineRule({
  name: 'tag-template',
  description:
    'Requires the template of a `tag()` call to exist and to be named without folder or extension. Otherwise the call cannot load it. It must also lay out columns if the call passes `cols`. A template whose folder is not in the repository is assumed to exist.',
  language: 'template',
  needs: { paths: true, namedFiles: namedTemplates },
  messages: {
    notBareName: () => 'Name the template without its extension, and give its folder as `dir`.',
    missing: ({ path }: { path: string }) => `Add the template ${quote(path, Infinity)}, or name one that exists.`,
    noColumns: () => 'Remove `cols`, or choose a template that lays out columns.',
  },
  example: { bad: '{tag("table=parcel&template=cards.htm")}\n', good: '{tag("table=parcel&template=cards")}\n' },
  create: ({ path, repository, report }) =>
    eachQuery((query) => {
      const [template, columns] = [query.get('template'), query.get('cols')];
      if (template && /[/\\]|\.html?$/i.test(template.value)) {
        return report({ at: template, id: 'notBareName' });
      }
      const paths = templatePaths(query, path);
      if (!paths || template?.value === 'null') return;
      const isMissing = !paths.some((each) => repository.paths.has(each));
      if (template && isMissing && paths.some((each) => filledFolders(repository).has(foldersOf(each).join('/')))) {
        return report({ at: template, id: 'missing', facts: { path: paths[0] } });
      }
      if (!columns || columns.value === '1') return;
      if (reads(paths, repository, 'cols') ?? (template?.value || DEFAULT_TEMPLATE) !== DEFAULT_TEMPLATE) return;
      report({ at: columns, id: 'noColumns', advisory: true });
    }),
});
