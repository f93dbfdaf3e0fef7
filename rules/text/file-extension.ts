import { defineRule, option, quote } from '../../src/rule-api.js';

export default defineRule({
  name: 'file-extension',
  description: 'Gives files one extension, in one letter case. A web server may send out the source of a `.inc` file.',
  language: 'text',
  options: {
    extension: option.string('php', 'The extension, without its dot.'),
    ifContains: option.pattern('<\\?(?!xml)', 'Only files whose text matches are checked: by default, those with PHP.'),
  },
  example: { path: 'rates.inc', goodPath: 'rates.php', bad: '<?php\n', good: '<?php\n' },
  create: ({ path, source, options: { extension, ifContains }, reportFile }) => ({
    file() {
      if (path.endsWith(`.${extension}`) || !new RegExp(ifContains).test(source.text)) return;
      reportFile(`Give the file the extension ${quote(`.${extension}`)}.`);
    },
  }),
});
