import { defineRule, option, quoteWhole } from '../../src/rule-api.js';
import { foldersOf } from '../../src/analysis/paths.js';
import { isLogic } from '../../src/analysis/templates/blocks.js';
import { placeFinder } from '../../src/analysis/templates/places.js';

export default defineRule({
  name: 'template-location',
  description:
    'Requires a file with template logic to be in the folder of a theme. The CMS looks for templates only there.',
  language: 'template',
  options: {
    folder: option.string('templates', 'The folder that holds the themes.'),
  },
  messages: {
    outsideTheme: ({ folder }: { folder: string }) =>
      `Move the template into the folder of a theme, such as ${quoteWhole(`${folder}/default`)}.`,
  },
  example: {
    path: 'late.html',
    goodPath: 'templates/plain/late.html',
    bad: '{if $late}Late{/if}\n',
    good: '{if $late}Late{/if}\n',
  },
  create: ({ document, path, options: { folder }, reportFile }) => ({
    file() {
      const isInTheme = foldersOf(path).slice(0, -1).includes(folder);
      if (
        isInTheme ||
        !document.tags.items.some((tag) => isLogic(tag) && placeFinder(document)(tag.start) !== 'verbatim')
      )
        return;
      reportFile({ id: 'outsideTheme', facts: { folder } });
    },
  }),
});
