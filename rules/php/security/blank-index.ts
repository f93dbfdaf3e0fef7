import { defineRule, option } from '../../../src/rule-api.js';
import { fileNameOf, foldersOf } from '../../../src/analysis/paths.js';

export default defineRule({
  name: 'blank-index',
  description: 'Keeps the index file that shields a folder down to a single space. The one in the root may be a page.',
  language: 'text',
  options: {
    name: option.string('index.htm', 'The name of the index file.'),
  },
  example: { path: 'uploads/index.htm', bad: 'Keep out\n', good: ' ' },
  create: ({ path, source, options: { name }, reportFile }) => ({
    file() {
      if (fileNameOf(path) !== name || foldersOf(path).length === 0 || source.text === ' ') return;
      reportFile('Make this file one byte long: a single space, with no line break.');
    },
  }),
});
