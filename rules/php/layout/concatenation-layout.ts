import { columnOf, paddingTo, reindent } from '../../../src/analysis/layout/columns.js';
import { concatenated, isConcatenation } from '../../../src/analysis/string-literals.js';
import { defineRule, insert, type NodeOf, option, remove, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'concatenation-layout',
  description:
    'Requires the dot to start the next line where a concatenation is split over lines. A leading dot shows at once that the line continues the string above.',
  language: 'php',
  options: { underEquals: option.boolean(true, 'In an assignment, requires those dots to be under the equals sign.') },
  messages: {
    notUnderEquals: () => 'Put this dot under the equals sign.',
    trailingDot: () => 'Start the next line with this dot.',
  },
  example: {
    bad: "<?php\n$note = 'Packed and ' .\n    'shipped';\n",
    good: "<?php\n$note = 'Packed and '\n      . 'shipped';\n",
  },
  create(context) {
    const { document, source, options, report } = context;
    const { tokens } = document;

    const checkDot = (dot: TokenIndex, equals: number | undefined): void => {
      const following = tokens.next(dot);
      if (tokens.startsLine(dot)) {
        if (equals === undefined || columnOf(context, tokens.start(dot)) === columnOf(context, equals)) return;
        report({
          at: dot,
          id: 'notUnderEquals',
          fix: () => reindent(context, dot, paddingTo(context, equals)),
        });
      } else if (tokens.line(following) > tokens.line(dot)) {
        const indent = equals === undefined ? source.indentOf(tokens.line(following)) : paddingTo(context, equals);
        report({
          at: dot,
          id: 'trailingDot',
          fix: () => [
            remove({ start: tokens.gapBefore(dot).start, end: tokens.end(dot) }),
            tokens.startsLine(following)
              ? reindent(context, following, `${indent}. `)
              : insert(tokens.start(following), '. '),
          ],
        });
      }
    };

    /** The offset of the equals sign, where the whole concatenation is assigned and starts beside it. */
    const equalsBefore = ({ parent, first }: NodeOf<'binary'>): number | undefined => {
      if (
        !options.underEquals ||
        parent!.kind !== 'assign' ||
        tokens.line(parent!.operatorToken) !== tokens.line(first)
      )
        return undefined;
      const offset = tokens.end(parent!.operatorToken) - 1;
      return Number.isNaN(columnOf(context, offset)) ? undefined : offset;
    };

    return {
      nodes: {
        binary(node) {
          if (
            node.operator !== '.' ||
            tokens.line(node.first) === tokens.line(node.last) ||
            isConcatenation(node.parent)
          )
            return;
          const equals = equalsBefore(node);
          for (const { first } of concatenated(node).slice(1)) checkDot(tokens.previous(first), equals);
        },
      },
    };
  },
});
