import { columnOf, reindent } from '../../../src/analysis/layout/columns.js';
import {
  defineRule,
  each,
  isComment,
  isKind,
  type Node,
  option,
  replace,
  Token,
  type TokenIndex,
  type Tokens,
  widthOf,
} from '../../../src/rule-api.js';

/** The first token of the statement, item or bracketed expression that holds the node. */
function startOfUnit(tokens: Tokens, node: Node): TokenIndex {
  const opener = tokens.enclosing(node.first);
  let unit = node;
  while (unit.parent!.first > opener && !isKind(unit.parent!, 'program', 'namespace', 'block', 'case'))
    unit = unit.parent!;
  return unit.first;
}

/** The item's first token, or the comment before it. Undefined unless that starts the line. */
function lineStarter(tokens: Tokens, first: TokenIndex, afterComment: boolean): TokenIndex | undefined {
  let token = first;
  while (afterComment && !tokens.startsLine(token) && isComment(tokens.kind(tokens.previousVisible(token))))
    token = tokens.previousVisible(token);
  return tokens.startsLine(token) && tokens.line(token) === tokens.line(first) ? token : undefined;
}

export default defineRule({
  name: 'array-indent',
  description:
    'Requires the items of a multi-line array to be indented by one level, and its closing bracket to be on its own line at the level where the array opens. The indent shows which items belong to which array.',
  language: 'php',
  options: {
    // Any size is accepted, 0 too, as in a ruleset.
    size: { ...option.indentSize(4, 'The width of one level, in columns.'), minimum: 0, maximum: 100_000 },
    opener: option.boolean(false, 'Requires the line that opens an array to be as deep as its statement or item.'),
    afterComment: option.boolean(false, 'Also checks an item that follows a comment at the start of its line.'),
  },
  messages: {
    openerIndent: ({ columns }: { columns: number }) =>
      `Indent the line that opens this array by at least ${columns} columns.`,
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
    const checkOpener = (node: Node, base: string): boolean => {
      const least = source.indentOf(tokens.line(startOfUnit(tokens, node)));
      const columns = widthOf(least, tabWidth);
      const starter = tokens.at(source.indentEnd(tokens.line(node.first)));
      if (widthOf(base, tabWidth) >= columns || tokens.line(starter) !== tokens.line(node.first)) return true;
      report({ at: node.first, id: 'openerIndent', facts: { columns }, fix: () => reindent(context, starter, least) });
      return false;
    };
    return {
      nodes: each(['array', 'list'], (node) => {
        const { kind, short, first, last, items } = node;
        if (tokens.line(first) === tokens.line(last) || (kind === 'list' && !short)) return;
        const base = source.indentOf(tokens.line(first));
        if (options.opener && !checkOpener(node, base)) return;
        for (const item of items) {
          const start = item ? lineStarter(tokens, item.first, options.afterComment) : undefined;
          if (start === undefined) continue;
          const usesTabs = tabWidth === options.size && source.text[source.lineStart(tokens.line(start))] === '\t';
          checkIndent(start, base + (usesTabs ? '\t' : ' '.repeat(options.size)), 'itemIndent');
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
