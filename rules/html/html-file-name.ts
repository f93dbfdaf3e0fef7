import { defineRule, quoteWhole } from '../../src/rule-api.js';

export default defineRule({
  name: 'html-file-name',
  description:
    'Requires the name of a file with markup to be in lower case, with hyphens between its words. Such names work the same in URLs and on every file system. An underscore at the start, which marks a partial, is allowed.',
  language: 'html',
  conflictsWith: { 'file-name': () => 'off' },
  messages: {
    wrongName: ({ wanted }: { wanted: string }) =>
      `Name the file in lower case, with hyphens between words: ${quoteWhole(wanted)}.`,
  },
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
      if (wanted !== name) reportFile({ id: 'wrongName', facts: { wanted } });
    },
  }),
});
