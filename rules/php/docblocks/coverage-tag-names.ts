import { spanOfMatch } from '../../../src/analysis/comments/comment-lines.js';
import { isTestClass } from '../../../src/analysis/test-classes.js';
import { defineRule, insert, quote, Token } from '../../../src/rule-api.js';

const RELATIVE_NAME =
  /(?=\w)(?<=^[ \t]*\*[ \t]*@(?:covers|coversDefaultClass|uses|expectedException)[ \t]+)(?!self::|static::)[\w\\]+/gm;

export default defineRule({
  name: 'coverage-tag-names',
  description:
    'Requires a leading backslash on the class in `@covers`, `@coversDefaultClass`, `@uses` and `@expectedException`. PHPUnit reads these names as fully qualified, whatever the file imports. Only test classes are checked.',
  language: 'php',
  fixMayChange: ['comments'],
  messages: { relative: ({ name }: { name: string }) => `Start ${quote(name)} with a backslash.` },
  example: {
    bad: '<?php\n/**\n * @covers Shop\\Cart\n */\nclass CartTest extends TestCase {}\n',
    good: '<?php\n/**\n * @covers \\Shop\\Cart\n */\nclass CartTest extends TestCase {}\n',
  },
  create: ({ document, report }) => ({
    nodes: {
      class(node) {
        if (!node.name || !isTestClass(node)) return;
        const { tokens } = document;
        for (const token of [node, ...node.members].map((each) => document.docblockOf(each))) {
          if (tokens.kind(token) !== Token.DocComment) continue;
          for (const match of tokens.text(token).matchAll(RELATIVE_NAME)) {
            const at = spanOfMatch(tokens, token, match);
            report({ at, id: 'relative', facts: { name: match[0] }, fix: () => insert(at.start, '\\') });
          }
        }
      },
    },
  }),
});
