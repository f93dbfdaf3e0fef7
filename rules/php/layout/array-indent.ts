import { columnOf, reindent } from '../../../src/analysis/layout/columns.js';
import { defineRule, each, option, replace, Token, type TokenIndex, widthOf } from '../../../src/rule-api.js';

export default defineRule({
  name: 'array-indent',
  description:
    'Requires the items of a multi-line array to be indented by one level, and its closing bracket to be on its own line at the level where the array opens. The indent shows which items belong to which array.',
  language: 'php',
  // Any size is accepted, 0 too, as in a ruleset.
  options: { size: { ...option.indentSize(4, 'The width of one level, in columns.'), minimum: 0, maximum: 100_000 } },
  messages: {
    itemIndent: ({ columns }: { columns: number }) => `Indent this item by ${columns} columns.`,
    closerIndent: ({ columns }: { columns: number }) => `Indent the closing bracket by ${columns} columns.`,
    closerNotAlone: () => 'Put the closing bracket of this array on a line of its own.',
  },
  example: { bad: '<?php\n$sizes = [\n  36,\n  38];\n', good: '<?php\n$sizes = [\n    36,\n    38\n];\n' },
  create(context) {
    const { document, source, options, tabWidth, report } = context;
    const { tokens } = document;
    const checkIndent = (token: TokenIndex, indent: string, id: 'itemIndent' | 'closerIndent'): void => {
      const wanted = widthOf(indent, tabWidth);
      if (columnOf(context, tokens.start(token)) === wanted) return;
      report({
        at: token,
        id,
        facts: { columns: wanted },
        fix: () => reindent(context, token, indent),
      });
    };
    return {
      nodes: each(['array', 'list'], ({ kind, short, first, last, items }) => {
        if (tokens.line(first) === tokens.line(last) || (kind === 'list' && !short)) return;
        const base = source.indentOf(tokens.line(first));
        for (const item of items) {
          if (!item || !tokens.startsLine(item.first)) continue;
          const usesTabs = tabWidth === options.size && source.text[source.lineStart(tokens.line(item.first))] === '\t';
          checkIndent(item.first, base + (usesTabs ? '\t' : ' '.repeat(options.size)), 'itemIndent');
        }
        if (tokens.startsLine(last)) return checkIndent(last, base, 'closerIndent');
        if (
          tokens.kind(tokens.previousVisible(last)) === Token.BlockComment &&
          tokens.startsLine(tokens.previousVisible(last))
        )
          return;
        report({
          at: last,
          id: 'closerNotAlone',
          fix: () => replace(tokens.gapBefore(last), source.eol + base),
        });
      }),
    };
  },
});
