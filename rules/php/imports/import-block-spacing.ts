import { defineRule, type NodeOf, option, Token } from '../../../src/rule-api.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, setBlankLines, spanWithGap } from '../../../src/analysis/layout/line-gaps.js';
import { importBlocks } from '../../../src/analysis/names/imports.js';

const ENDINGS = [Token.EndOfFile, Token.CloseTag, Token.CloseBrace];

export default defineRule({
  name: 'import-block-spacing',
  description:
    'Requires a line for each import, and one blank line after each block of them and between the imports of classes, functions and constants. Each kind then reads as one list. A block that nothing follows is left alone.',
  language: 'php',
  options: { betweenKinds: option.boolean(true, 'Requires the blank line between kinds.') },
  messages: {
    afterBlock: () => 'Put one blank line after the imports.',
    betweenKinds: () => 'Put one blank line between imports of different kinds.',
    sharedLine: () => 'Put each import on a line of its own.',
  },
  sameFaultAs: { afterBlock: ['import-spacing'] },
  example: {
    bad: '<?php\nuse Shop\\Cart;\nuse function Shop\\pay;\n',
    good: '<?php\nuse Shop\\Cart;\n\nuse function Shop\\pay;\n',
  },
  create({ document, options, report }) {
    const { tokens } = document;

    function check({ first, last, importKind }: NodeOf<'import'>, next: NodeOf<'import'> | undefined): void {
      const end = withTrailingComments(tokens, last);
      if (tokens.kind(last) === Token.CloseTag || ENDINGS.includes(tokens.kind(tokens.nextVisible(end)))) return;
      const id = !next
        ? 'afterBlock'
        : options.betweenKinds && next.importKind !== importKind
          ? 'betweenKinds'
          : 'sharedLine';
      const found = blankLinesAfter(tokens, end);
      if (id === 'sharedLine' ? found >= 0 : found === 1) return;
      const at = { start: tokens.start(first), end: spanWithGap(tokens, end).end };
      report({ at, id, fix: () => setBlankLines(tokens, end, id === 'sharedLine' ? 0 : 1) });
    }

    return {
      file() {
        for (const block of document.names.scopes.flatMap(importBlocks))
          block.forEach((statement, index) => check(statement, block[index + 1]));
      },
    };
  },
});
