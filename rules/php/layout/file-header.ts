import { HEADER_PARTS, type HeaderItem, headerOf, isOneLineInMarkup } from '../../../src/analysis/file-header.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, endsFile, setBlankLines, spanWithGap } from '../../../src/analysis/layout/line-gaps.js';
import { type Context, defineRule, Token } from '../../../src/rule-api.js';

const messages = {
  afterBlock: ({ block }: { block: Block }) => `Put one blank line after the ${block}.`,
  insideBlock: ({ block }: { block: Block }) => `Remove the blank line among the ${block}.`,
  splitBlock: ({ block }: { block: Block }) => `Keep the ${block} together.`,
  outOfOrder: ({ block, previous }: { block: Block; previous: Block }) => `Put the ${block} before the ${previous}.`,
  notAtTop: () => 'Move the header to the top of the file.',
};

type RuleContext = Context<'php', unknown, typeof messages>;

type Block = HeaderItem['part'];

function checkSpacing({ document: { tokens }, report }: RuleContext, item: HeaderItem, endsBlock: boolean): void {
  const last = withTrailingComments(tokens, item.last);
  const blankLines = blankLinesAfter(tokens, last);
  if (endsFile(tokens, last) || (endsBlock ? blankLines === 1 : blankLines <= 0)) return;
  report({
    at: { start: spanWithGap(tokens, item.last).start, end: spanWithGap(tokens, last).end },
    id: endsBlock ? 'afterBlock' : 'insideBlock',
    facts: { block: item.part },
    fix: () => setBlankLines(tokens, last, endsBlock ? 1 : 0),
  });
}

function checkOrder({ document: { tokens }, report }: RuleContext, items: readonly HeaderItem[]): void {
  const seen: Block[] = [];
  items.forEach(({ part, first }, index) => {
    if (items[index - 1]?.part === part) return;
    const at =
      tokens.kind(first) === Token.DocComment ? { start: tokens.start(first), end: tokens.start(first) + 3 } : first;
    if (seen.includes(part)) {
      report({ at, id: 'splitBlock', facts: { block: part } });
      return;
    }
    const previous = seen.at(-1);
    seen.push(part);
    if (previous && HEADER_PARTS.indexOf(previous) > HEADER_PARTS.indexOf(part)) {
      report({ at, id: 'outOfOrder', facts: { block: part, previous } });
    }
  });
}

export default defineRule({
  name: 'file-header',
  description:
    'Requires the header of a file to be at its top, in blocks with one blank line after each: the file docblock, `declare`, the namespace, then imports of classes, functions and constants. A fixed order makes each of them easy to find. A docblock directly above the first statement belongs to that statement.',
  language: 'php',
  messages,
  example: {
    bad: '<?php\n\nnamespace Shop;\nuse Mail\\Outbox;\n\nuse Pay\\Card;\n',
    good: '<?php\n\nnamespace Shop;\n\nuse Mail\\Outbox;\nuse Pay\\Card;\n',
  },
  create: (context) => ({
    file() {
      const { document, report } = context;
      const header = headerOf(document);
      if (!header) return;
      const { tag, items } = header;
      if (document.tokens.previous(tag) >= 0) {
        report({ at: tag, id: 'notAtTop' });
      }
      checkOrder(context, items);
      if (isOneLineInMarkup(document, tag)) return;
      items.forEach((item, index) => checkSpacing(context, item, items[index + 1]?.part !== item.part));
    },
  }),
});
