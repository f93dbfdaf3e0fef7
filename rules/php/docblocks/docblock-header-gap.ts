import { defineRule, type Edit, type NodeOf, replace, type TokenIndex } from '../../../src/rule-api.js';
import {
  closerOf,
  commentBefore,
  isVisibleEnough,
  minimumVisibility,
} from '../../../src/analysis/comments/attached.js';
import { opensLikeDocblock } from '../../../src/analysis/comments/docblock-parts.js';
import { documentedOption, onDeclarations } from '../../../src/analysis/comments/documented.js';

export default defineRule({
  name: 'docblock-header-gap',
  description:
    'Forbids blank lines from the docblock of a function to its keyword, through any attributes, and requires the keyword of a class on the line below its docblock or last attribute. They then read as one piece.',
  language: 'php',
  options: {
    kinds: documentedOption(['classes', 'functions', 'methods'], 'The declarations to check.'),
    minimumVisibility,
  },
  messages: {
    blankLine: () => 'Remove the blank line between the docblock and its declaration.',
    classApart: ({ keyword }: { keyword: string }) =>
      `Put \`${keyword}\` on the line below its docblock, or below its last attribute.`,
  },
  sameFaultAs: { blankLine: ['docblock-attachment'] },
  example: {
    bad: '<?php\n/** Reads the scale. */\n#[Pure]\n\nfunction weigh() {}\n',
    good: '<?php\n/** Reads the scale. */\n#[Pure]\nfunction weigh() {}\n',
  },
  create({ document, source, options, report }) {
    const { tokens } = document;
    const joinLines = (token: TokenIndex): Edit =>
      replace(tokens.gapBefore(token), source.eol + source.indentOf(tokens.line(token)));

    function checkBlankLines(keyword: TokenIndex, docblock: TokenIndex): void {
      for (let above = docblock; above < keyword;) {
        const below = tokens.nextVisible(above);
        const line = tokens.endLine(above) + 1;
        if (tokens.line(below) > line) {
          const at = { start: source.lineStart(line), end: source.lineEnd(tokens.line(below) - 1) };
          report({ at, id: 'blankLine', fix: () => joinLines(below) });
        }
        above = below < keyword ? Math.max(below, tokens.partner(below)) : below;
      }
    }

    function checkClass({ attributes, keyword, classKind }: NodeOf<'class'>, docblock: TokenIndex): void {
      const above = Math.max(docblock, attributes.at(-1)?.last ?? -1);
      if (tokens.line(keyword) === tokens.endLine(above) + 1) return;
      const below = tokens.nextVisible(above);
      report({
        at: { start: closerOf(tokens, docblock).start, end: tokens.end(keyword) },
        id: 'classApart',
        facts: { keyword: classKind },
        fix: () => (tokens.line(below) === tokens.line(keyword) ? joinLines(below) : undefined),
      });
    }

    return onDeclarations(options.kinds, (node) => {
      const docblock = commentBefore(document, node);
      if (!opensLikeDocblock(tokens, docblock) || !isVisibleEnough(document, node, options.minimumVisibility)) return;
      if (node.kind === 'class') checkClass(node, docblock);
      else checkBlankLines(node.keyword, docblock);
    });
  },
});
