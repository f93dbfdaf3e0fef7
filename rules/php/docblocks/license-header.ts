import { defineRule, option, Token } from '../../../src/rule-api.js';
import { isPhpOnly } from '../../../src/analysis/php-only.js';

export default defineRule({
  name: 'license-header',
  description:
    'Requires each file that holds only PHP to start with a comment that names its license. The terms then stay with a file that is copied. Only `declare` may come before the comment.',
  language: 'php',
  options: {
    pattern: option.pattern('licen[sc]e|copyright|\\(c\\)', 'What the comment must match, in any letter case.'),
  },
  messages: { missing: () => 'Open the file with a comment that names its license.' },
  example: {
    bad: '<?php\n\nnamespace Shop;\n',
    good: '<?php\n\n/*\n * Released under the MIT license.\n */\n\nnamespace Shop;\n',
  },
  create: ({ document, source, options, report }) => ({
    file() {
      const { tokens, program } = document;
      const code = program.statements.find(({ kind }) => kind !== 'declare' && kind !== 'inlineHtml');
      if (!code || !isPhpOnly(document)) return;
      const pattern = new RegExp(options.pattern, 'i');
      const header = document.comments().filter(({ start }) => start < tokens.start(code.first));
      if (header.some(({ start, end }) => pattern.test(source.text.slice(start, end)))) return;
      let tag = 0;
      while (tokens.kind(tag) !== Token.OpenTag) tag++;
      report({ at: tag, id: 'missing' });
    },
  }),
});
