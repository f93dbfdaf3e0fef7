import { describeIndent, lineWithIndent } from '../../../src/analysis/indent/indents.js';
import { defineRule, type Edit, heredocIndent, type NodeOf, option, replace, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'heredoc-indent',
  description:
    'Requires the text and closing label of a heredoc or nowdoc to be exactly one level deeper than the line that starts it, or as deep. The text then does not hide the structure of the code around it. It reports nothing before PHP 7.3, which allows no such indent.',
  language: 'php',
  options: { extra: option.string('    ', 'The indent that is added to that of the starting line.') },
  messages: {
    wrongIndent: ({ wanted }: { wanted: string }) => describeIndent('the text and closing label', wanted),
  },
  example: { bad: '<?php\n$note = <<<TEXT\nPaid\nTEXT;\n', good: '<?php\n$note = <<<TEXT\n    Paid\n    TEXT;\n' },
  create({ document, source, options, phpVersion, report }) {
    const { tokens } = document;

    function reindent(node: NodeOf<'interpolated'>, wanted: string): Edit[] {
      const old = heredocIndent(tokens, node).length;
      const edits: Edit[] = [];
      for (let line = tokens.line(node.first) + 1; line <= tokens.line(node.last); line++) {
        const start = source.lineStart(line);
        const token = tokens.at(start);
        // Code in braces can span lines, and is no part of the text.
        if (token !== node.last && tokens.enclosing(token) !== node.first) continue;
        const end = Math.min(start + old, source.indentEnd(line));
        edits.push(replace({ start, end }, end < source.lineEnd(line) ? wanted : ''));
      }
      return edits;
    }

    return {
      nodes: {
        interpolated(node) {
          if (phpVersion < 703 || tokens.kind(node.first) !== Token.HeredocStart) return;
          const wanted = source.indentOf(lineWithIndent(tokens, node.first)) + options.extra;
          if (heredocIndent(tokens, node) === wanted) return;
          report({ at: node.last, id: 'wrongIndent', facts: { wanted }, fix: () => reindent(node, wanted) });
        },
      },
    };
  },
});
