import { describeIndent, indentWidth, lineWithIndent, USUAL_TAB_WIDTH } from '../../../src/analysis/indent/indents.js';
import { embeddedBlocksOf, endsBlock, isEmptyIsland } from '../../../src/analysis/islands.js';
import { reindent } from '../../../src/analysis/layout/columns.js';
import { defineRule, option, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'island-indent',
  description:
    'Requires the first line of a piece of PHP in markup to start under its tag, and the tag to be at most one level deeper than the line above. The code then follows the nesting of the markup. The indent of a tag is output, and has no fix.',
  language: 'php',
  options: { size: option.indentSize(4, 'The columns of one level.') },
  messages: {
    firstLine: ({ wanted }: { wanted: string }) => describeIndent('the first line below the tag', wanted),
    deepTag: ({ most }: { most: number }) => `Indent this tag by at most ${most} columns.`,
  },
  example: {
    bad: '<?php start(); ?>\n<?php\n    greet();\n?>\n<hr>\n',
    good: '<?php start(); ?>\n<?php\ngreet();\n?>\n<hr>\n',
  },
  create(context) {
    const { document, source, options, report } = context;
    const { tokens } = document;
    const widthAt = (line: number): number => indentWidth(source, line, context.tabWidth || USUAL_TAB_WIDTH);

    function checkFirstLine(open: TokenIndex): void {
      const first = tokens.nextVisible(open);
      const line = tokens.line(first);
      const tagLine = lineWithIndent(tokens, open);
      if (line === tokens.line(open) || widthAt(line) === widthAt(tagLine) || endsBlock(document, first)) return;
      const wanted = source.indentOf(tagLine);
      const at = { start: tokens.start(first), end: Math.min(tokens.end(first), source.lineEnd(line)) };
      report({ at, id: 'firstLine', facts: { wanted }, fix: () => reindent(context, first, wanted) });
    }

    function checkTag(open: TokenIndex): void {
      if (!tokens.startsLine(open)) return;
      let above = tokens.line(open) - 1;
      while (above > 1 && source.isBlank(above)) above--;
      const start = source.lineStart(above);
      const isInComment = document.regionAt(start) === 'comment';
      const most = widthAt(isInComment ? tokens.line(tokens.at(start)) : above) + options.size;
      if (widthAt(tokens.line(open)) > most) report({ at: open, id: 'deepTag', facts: { most } });
    }

    return {
      file() {
        for (const block of embeddedBlocksOf(document)) {
          if (isEmptyIsland(tokens, block)) continue;
          checkFirstLine(block.open);
          checkTag(block.open);
        }
      },
    };
  },
});
