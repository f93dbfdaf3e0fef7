import { defineRule, quoteWhole } from '../../src/rule-api.js';

export default defineRule({
  name: 'html-file-name',
  description:
    'Names a file that holds markup in lower case, with hyphens between its words. An underscore at the start, which marks a partial, may stay.',
  language: 'html',
  givesWayTo: { 'file-name': () => 'off' },
  example: {
    bad: '<p>Open daily</p>\n',
    good: '<p>Open daily</p>\n',
    path: 'Opening_Hours.html',
    goodPath: 'opening-hours.html',
  },
  create: ({ path, reportFile }) => ({
    file() {
      const name = path.slice(path.lastIndexOf('/') + 1);
      const wanted = name
        .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '-')
        .replace(/(?<=[^_ ])[_ ]+/g, '-')
        .toLowerCase();
      if (wanted !== name)
        reportFile(`Name the file in lower case, with hyphens between words: ${quoteWhole(wanted)}.`);
    },
  }),
});
