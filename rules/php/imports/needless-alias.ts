import { defineRule, type NodeOf, option, quote, remove } from '../../../src/rule-api.js';
import { lastSegment } from '../../../src/analysis/names/imports.js';
import { lowerAscii } from '../../../src/analysis/names/letters.js';

export default defineRule({
  name: 'needless-alias',
  description: 'Forbids an alias that repeats the name of its import. It has no effect.',
  language: 'php',
  options: {
    ignoreCase: option.boolean(
      false,
      'Also reports the alias of a class or function that differs only in letter case.',
    ),
  },
  messages: {
    sameName: ({ name }: { name: string; startsStatement: boolean }) =>
      `Remove ${quote(`as ${name}`)}: the import has that name.`,
  },
  example: { bad: '<?php\nuse Shop\\Cart as Cart;\n', good: '<?php\nuse Shop\\Cart;\n' },
  create: ({ document: { tokens }, options, report }) => ({
    nodes: {
      importItem(item) {
        const { name, alias, importKind } = item;
        if (!alias) return;
        const statement = item.parent as NodeOf<'import'>;
        const isCaseless = options.ignoreCase && (importKind ?? statement.importKind) !== 'const';
        const fold = (text: string): string => (isCaseless ? lowerAscii(text) : text);
        if (fold(alias.name) !== fold(lastSegment(name.name))) return;
        report({
          at: alias,
          id: 'sameName',
          facts: { name: alias.name, startsStatement: !statement.prefix && statement.items[0] === item },
          fix: () => remove(tokens.span(name.last + 1, alias.last)),
        });
      },
    },
  }),
});
