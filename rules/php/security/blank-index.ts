import { defineRule, option } from '../../../src/rule-api.js';
import { fileNameOf, foldersOf } from '../../../src/analysis/paths.js';

export default defineRule({
  name: 'blank-index',
  description:
    'Requires the index file that hides a folder listing to hold a single space. Any other content is shown to visitors. The index file in the root may be a real page.',
  language: 'text',
  options: {
    name: option.string('index.htm', 'The name of the index file.'),
  },
  messages: {
    notBlank: () => 'Make this file one byte long: a single space, with no line break.',
  },
  example: { path: 'uploads/index.htm', bad: 'Keep out\n', good: ' ' },
  create: ({ path, source, options: { name }, reportFile }) => ({
    file() {
      if (fileNameOf(path) !== name || foldersOf(path).length === 0 || source.text === ' ') return;
      reportFile({ id: 'notBlank' });
    },
  }),
});
