import { placeArrayEntries } from '../../../src/analysis/indent/array-lines.js';
import { placeChainedCalls } from '../../../src/analysis/indent/chain-lines.js';
import { convertIndents } from '../../../src/analysis/indent/indent-characters.js';
import { describeIndent } from '../../../src/analysis/indent/indents.js';
import { LineIndents } from '../../../src/analysis/indent/line-indents.js';
import { placeStatements } from '../../../src/analysis/indent/statement-lines.js';
import { followsLineBreak } from '../../../src/analysis/layout/line-gaps.js';
import {
  defineRule,
  each,
  type NodeOf,
  option,
  replace,
  type Span,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

interface Facts {
  readonly wanted: string;
}

export default defineRule({
  name: 'relative-indent',
  description:
    'Requires statements, arguments, array entries and chained calls to be one level deeper than the line that opens them. The indent then shows what belongs to what. A line that continues an expression may have any indent, and moves with the line that it continues.',
  language: 'php',
  options: {
    unit: option.string('    ', 'One level: some spaces, or a tab.'),
    characters: option.choice(
      ['any', 'code', 'all'],
      'code',
      'Which lines must be indented with the characters of `unit`: those with code or comments, or blank ones too.',
      { noOpinion: 'any' },
    ),
    statements: option.boolean(true, 'Checks statements, members, arguments and parameters.'),
    arrays: option.boolean(true, 'Checks the entries of arrays.'),
    chains: option.boolean(true, 'Checks lines that start with `->` or `?->`.'),
    elseComments: option.boolean(false, 'Lines up a comment that ends a branch with the `else` or `elseif` after it.'),
  },
  messages: {
    character: ({ wanted }: Facts) => `Indent with ${wanted.includes('\t') ? 'tabs, not spaces' : 'spaces, not tabs'}.`,
    statement: ({ wanted }: Facts) => describeIndent('this line', wanted),
    arrayEntry: ({ wanted }: Facts) => describeIndent('this line of the array', wanted),
    chainedCall: ({ wanted }: Facts) => describeIndent('this line of the chain', wanted),
  },
  example: {
    bad: '<?php\nif ($paid) {\n  $order->pack()\n      ->ship();\n}\n',
    good: '<?php\nif ($paid) {\n    $order->pack()\n        ->ship();\n}\n',
  },
  create({ document, source, options, report }) {
    const { tokens } = document;
    const arrays: NodeOf<'array' | 'list'>[] = [];
    const arrows: TokenIndex[] = [];
    const indentSpan = (line: number): Span => ({ start: source.lineStart(line), end: source.indentEnd(line) });

    return {
      nodes: each(options.arrays ? ['array', 'list'] : [], (array: NodeOf<'array' | 'list'>) => {
        if (tokens.line(array.first) < tokens.line(array.last)) arrays.push(array);
      }),
      tokens: each(options.chains ? [Token.Arrow, Token.NullsafeArrow] : [], (arrow: TokenIndex) => {
        if (followsLineBreak(tokens, arrow)) arrows.push(arrow);
      }),
      file() {
        // The steps can disagree about a line. Only the last word is reported, so that the fixes settle.
        const indents = new LineIndents(document, options.unit);
        if (options.characters !== 'any') convertIndents(indents, options.characters === 'all');
        placeArrayEntries(indents, arrays);
        placeChainedCalls(indents, arrows);
        if (options.statements) placeStatements(indents, options.elseComments);
        for (const { line, reason, followers } of indents.misplaced()) {
          const { start, end } = indentSpan(line);
          report({
            at:
              start < end
                ? { start, end }
                : { start, end: Math.min(tokens.end(tokens.at(start)), source.lineEnd(line)) },
            id: reason,
            facts: { wanted: indents.of(line) },
            fix: () => [line, ...followers].map((moved) => replace(indentSpan(moved), indents.of(moved))),
          });
        }
      },
    };
  },
});
