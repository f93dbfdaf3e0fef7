import { type Context, defineRule, Token } from '../../../src/rule-api.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, endsFile, setBlankLines, spanWithGap } from '../../../src/analysis/layout/line-gaps.js';
import { HEADER_PARTS, type HeaderItem, headerOf, isOneLineInMarkup } from '../../../src/analysis/file-header.js';

const SNIFF = 'PSR12.Files.FileHeader';

function checkSpacing({ document: { tokens }, report }: Context<'php'>, item: HeaderItem, endsBlock: boolean): void {
  const last = withTrailingComments(tokens, item.last);
  const blankLines = blankLinesAfter(tokens, last);
  if (endsFile(tokens, last) || (endsBlock ? blankLines === 1 : blankLines <= 0)) return;
  report({
    at: { start: spanWithGap(tokens, item.last).start, end: spanWithGap(tokens, last).end },
    message: endsBlock ? `Put one blank line after the ${item.part}.` : `Remove the blank line among the ${item.part}.`,
    phpcs: `${SNIFF}.${endsBlock ? 'SpacingAfterBlock' : 'SpacingInsideBlock'}`,
    fix: () => setBlankLines(tokens, last, endsBlock ? 1 : 0),
  });
}

function checkOrder({ document: { tokens }, report }: Context<'php'>, items: readonly HeaderItem[]): void {
  const seen: HeaderItem['part'][] = [];
  items.forEach(({ part, first }, index) => {
    if (items[index - 1]?.part === part) return;
    const at =
      tokens.kind(first) === Token.DocComment ? { start: tokens.start(first), end: tokens.start(first) + 3 } : first;
    if (seen.includes(part)) {
      report({ at, message: `Keep the ${part} together.`, phpcs: `${SNIFF}.IncorrectGrouping` });
      return;
    }
    const previous = seen.at(-1);
    seen.push(part);
    if (previous && HEADER_PARTS.indexOf(previous) > HEADER_PARTS.indexOf(part)) {
      report({ at, message: `Put the ${part} before the ${previous}.`, phpcs: `${SNIFF}.IncorrectOrder` });
    }
  });
}

export default defineRule({
  name: 'file-header',
  description:
    'Keeps the header at the top of the file, in blocks with one blank line after each: the file docblock, `declare`, ' +
    'the namespace, then imports of classes, functions and constants. A docblock that stands directly on the first ' +
    'statement belongs to that statement.',
  language: 'php',
  example: {
    bad: '<?php\n\nnamespace Shop;\nuse Mail\\Outbox;\n\nuse Pay\\Card;\n',
    good: '<?php\n\nnamespace Shop;\n\nuse Mail\\Outbox;\nuse Pay\\Card;\n',
  },
  phpcs: { [SNIFF]: {} },
  create: (context) => ({
    file() {
      const { document, report } = context;
      const header = headerOf(document);
      if (!header) return;
      const { tag, items } = header;
      if (document.tokens.previous(tag) >= 0) {
        report({ at: tag, message: 'Move the header to the top of the file.', phpcs: `${SNIFF}.HeaderPosition` });
      }
      checkOrder(context, items);
      if (isOneLineInMarkup(document, tag)) return;
      items.forEach((item, index) => checkSpacing(context, item, items[index + 1]?.part !== item.part));
    },
  }),
});
