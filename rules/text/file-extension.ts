import { defineRule, option, quote } from '../../src/rule-api.js';

export default defineRule({
  name: 'file-extension',
  description:
    'Requires one file extension, in one letter case. A web server may send out the source of a file with another extension, such as `.inc`.',
  language: 'text',
  options: {
    extension: option.string('php', 'The extension, without its dot.'),
    ifContains: option.pattern('<\\?(?!xml)', 'Only files whose text matches are checked: by default, those with PHP.'),
  },
  messages: {
    wrongExtension: ({ extension }: { extension: string }) => `Give the file the extension ${quote(`.${extension}`)}.`,
  },
  example: { path: 'rates.inc', goodPath: 'rates.php', bad: '<?php\n', good: '<?php\n' },
  create: ({ path, source, options: { extension, ifContains }, reportFile }) => ({
    file() {
      if (path.endsWith(`.${extension}`) || !new RegExp(ifContains).test(source.text)) return;
      reportFile({ id: 'wrongExtension', facts: { extension } });
    },
  }),
});
