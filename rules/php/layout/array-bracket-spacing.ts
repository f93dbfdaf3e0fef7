import { isInSplitArray } from '../../../src/analysis/array-brackets.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import { defineRule, type NodeOf, type Option, option, Token, type TokenIndex } from '../../../src/rule-api.js';

/** A number of spaces, or a line break. */
export type Padding = number | 'line-break';

interface ArrayFacts {
  readonly array: 'empty' | 'single-line' | 'multi-line';
}

interface PaddingFacts extends ArrayFacts {
  readonly isInSplitArray: boolean;
}

const padding = (initial: Padding, description: string): Option<Padding> =>
  option.shaped(
    { anyOf: [{ type: 'integer', minimum: 0, maximum: 100_000 }, { enum: ['line-break'] }] },
    initial,
    description,
  );

export default defineRule({
  name: 'array-bracket-spacing',
  description:
    'Requires set spacing just inside the brackets of an array: by default none on one line, and a line break where the array spans lines. Arrays of one shape then look alike. A comment may end the line of the opening bracket.',
  language: 'php',
  options: {
    afterKeyword: option.spaces(0, 'The number of spaces between `array` and its parenthesis.'),
    empty: padding(0, 'What stands between the brackets of an empty array: a number of spaces, or `line-break`.'),
    singleLine: option.spaces(0, 'The number of spaces inside each bracket of an array on one line.'),
    multiLine: padding('line-break', 'What stands inside each bracket of a multi-line array.'),
  },
  messages: {
    afterKeyword: gapMessage(),
    afterOpener: gapMessage<PaddingFacts>(),
    beforeCloser: gapMessage<PaddingFacts>(),
    openerNotLast: ({ array }: ArrayFacts) => `Start a new line after the opening bracket of this ${array} array.`,
    closerNotFirst: () => 'Put the closing bracket of this array on a line of its own.',
  },
  sameFaultAs: { openerNotLast: ['multi-line-array'] },
  example: { bad: '<?php\n$sizes = array (36,\n    38);\n', good: '<?php\n$sizes = array(\n    36,\n    38\n);\n' },
  create(context) {
    const { document, options, report } = context;
    const { tokens } = document;
    const { before, after } = gapChecks(context);
    const breaks = new LineBreaks(context);

    const factsOf = (node: NodeOf<'array'>, array: ArrayFacts['array']) => (): PaddingFacts => ({
      array,
      isInSplitArray: isInSplitArray(tokens, node),
    });

    function endsItsLine(opener: TokenIndex): boolean {
      const next = tokens.nextVisible(opener);
      if (tokens.line(next) > tokens.line(opener) || tokens.kind(next) === Token.LineComment) return true;
      return tokens.kind(next) === Token.BlockComment && tokens.line(tokens.nextVisible(next)) > tokens.line(opener);
    }

    function checkEmpty(opener: TokenIndex, node: NodeOf<'array'>): void {
      const facts = factsOf(node, 'empty');
      if (options.empty !== 'line-break') return after(opener, options.empty, { id: 'afterOpener', facts });
      if (!endsItsLine(opener))
        report({
          at: opener,
          id: 'openerNotLast',
          facts: { array: 'empty' },
          fix: () => breaks.before(node.last, opener),
        });
    }

    function checkLineBreaks(opener: TokenIndex, { last: closer, items: [head] }: NodeOf<'array'>): void {
      if (!endsItsLine(opener)) {
        const next = tokens.nextVisible(opener);
        report({
          at: opener,
          sameFaultAt: next,
          id: 'openerNotLast',
          facts: { array: 'multi-line' },
          fix: () => [breaks.before(next, opener, 1), ...breaks.follow(next, head?.last ?? next, opener, 1)],
        });
      }
      if (!tokens.startsLine(closer))
        report({ at: closer, id: 'closerNotFirst', fix: () => breaks.before(closer, opener) });
    }

    return {
      nodes: {
        array(node) {
          const { short, first, last: closer } = node;
          const opener = tokens.partner(closer);
          if (!short) after(first, options.afterKeyword, { id: 'afterKeyword' });
          if (tokens.nextVisible(opener) === closer) return checkEmpty(opener, node);
          const isSplit = tokens.line(opener) !== tokens.line(closer);
          const spaces = isSplit ? options.multiLine : options.singleLine;
          if (spaces === 'line-break') return checkLineBreaks(opener, node);
          const facts = factsOf(node, isSplit ? 'multi-line' : 'single-line');
          after(opener, spaces, { id: 'afterOpener', facts });
          before(closer, spaces, { id: 'beforeCloser', facts });
        },
      },
    };
  },
});
