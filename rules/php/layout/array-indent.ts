import { defineRule, each, option, replace, Token, type TokenIndex, widthOf } from '../../../src/rule-api.js';
import { columnOf, reindent } from '../../../src/analysis/layout/columns.js';

const SNIFF = 'Generic.Arrays.ArrayIndent';

export default defineRule({
  name: 'array-indent',
  description:
    'Indents the items of an array that is split over lines one level deeper than the line where it opens, and puts its closing bracket on a line of its own at the level of that line.',
  language: 'php',
  options: { size: option.integer(4, 'The columns of one level.') },
  example: { bad: '<?php\n$sizes = [\n  36,\n  38];\n', good: '<?php\n$sizes = [\n    36,\n    38\n];\n' },
  phpcs: { [SNIFF]: { properties: { indent: 'size' } } },
  create(context) {
    const { document, source, options, tabWidth, report } = context;
    const { tokens } = document;
    const checkIndent = (token: TokenIndex, indent: string, what: string, code: string): void => {
      const wanted = widthOf(indent, tabWidth);
      if (columnOf(context, tokens.start(token)) === wanted) return;
      report({
        at: token,
        message: `Indent ${what} by ${wanted} columns.`,
        phpcs: `${SNIFF}.${code}`,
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
          checkIndent(item.first, base + (usesTabs ? '\t' : ' '.repeat(options.size)), 'this item', 'KeyIncorrect');
        }
        if (tokens.startsLine(last)) return checkIndent(last, base, 'the closing bracket', 'CloseBraceIncorrect');
        if (
          tokens.kind(tokens.previousVisible(last)) === Token.BlockComment &&
          tokens.startsLine(tokens.previousVisible(last))
        )
          return;
        report({
          at: last,
          message: 'Put the closing bracket of this array on a line of its own.',
          phpcs: `${SNIFF}.CloseBraceNotNewLine`,
          fix: () => replace(tokens.gapBefore(last), source.eol + base),
        });
      }),
    };
  },
});
