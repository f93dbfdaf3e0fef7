import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import {
  defineRule,
  type Edit,
  heredocIndent,
  isAssignment,
  type NodeOf,
  replace,
  Token,
  type Tokens,
  widthOf,
} from '../../../src/rule-api.js';

/** PHP refuses an indent of both tabs and spaces here, so the new level is of the kind that the line has. */
function deeper(indent: string, levelOfFile: string): string | undefined {
  if (indent === '') return levelOfFile;
  if (!indent.includes(' ')) return `${indent}\t`;
  return indent.includes('\t') ? undefined : `${indent}    `;
}

function reindent(tokens: Tokens, node: NodeOf<'interpolated'>, indent: string): Edit[] {
  const { source } = tokens;
  const old = heredocIndent(tokens, node).length;
  const edits: Edit[] = [];
  for (let line = tokens.line(node.first) + 1; line <= tokens.line(node.last); line++) {
    const start = source.lineStart(line);
    const end = Math.min(start + old, source.indentEnd(line));
    if (end < source.lineEnd(line)) edits.push(replace({ start, end }, indent));
  }
  return edits;
}

export default defineRule({
  name: 'heredoc-layout',
  description:
    'Requires a heredoc or nowdoc to start on the line of its `=` and, from PHP 7.3 on, its text and closing label to be indented deeper than that line. The text then does not hide the structure of the code around it.',
  language: 'php',
  messages: {
    startsLine: () => 'Start the heredoc on the line of the code that uses it.',
    notIndented: () => 'Indent the text and the closing label of this heredoc by one level.',
  },
  example: {
    bad: '<?php\n$note =\n<<<TEXT\n    Paid\n    TEXT;\n',
    good: '<?php\n$note = <<<TEXT\n    Paid\n    TEXT;\n',
  },
  create(context) {
    const {
      document: { tokens },
      source,
      phpVersion,
      tabWidth,
      report,
    } = context;
    return {
      nodes: {
        interpolated(node) {
          const { first } = node;
          if (tokens.kind(first) !== Token.HeredocStart) return;
          const breaks = new LineBreaks(context);
          const at = { start: tokens.start(first), end: source.lineEnd(tokens.line(first)) };
          const lead = tokens.kind(tokens.previous(first));
          if (
            tokens.startsLine(first) &&
            (isAssignment(lead) || [Token.DoubleArrow, Token.Return, Token.Echo].includes(lead))
          ) {
            report({
              at,
              id: 'startsLine',
              fix: () => breaks.join(first, ' '),
            });
          } else if (
            phpVersion >= 703 &&
            widthOf(heredocIndent(tokens, node), tabWidth) <= widthOf(source.indentOf(tokens.line(first)), tabWidth)
          ) {
            report({
              at,
              id: 'notIndented',
              fix() {
                const line = breaks.newLine(first);
                const indent = deeper(line.slice(source.eol.length), breaks.newLine(first, 1).slice(line.length));
                return indent === undefined ? undefined : reindent(tokens, node, indent);
              },
            });
          }
        },
      },
    };
  },
});
