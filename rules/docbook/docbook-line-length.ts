import { defineRule, option, type Span, widthOf } from '../../src/rule-api.js';
import { listingOf } from '../../src/analysis/docbook/listings.js';

export default defineRule({
  name: 'docbook-line-length',
  description:
    'Limits the length of a line. Short lines give diffs that translators can follow. An attribute, which cannot be split, does not count. The code in a listing has a limit of its own, which only warns.',
  language: 'xml',
  options: {
    max: option.lineLength(100, 'The most characters in a line.'),
    listings: option.integer(80, 'The most characters in a line of a listing.'),
  },
  messages: {
    tooLong: ({ length, max, isInListing }: { length: number; max: number; isInListing: boolean }) =>
      `Break this line${isInListing ? ' of the listing' : ''}: it has ${length} characters, and the limit is ${max}.`,
  },
  example: {
    bad: '<para>\n    Seats are numbered from the aisle.\n</para>\n',
    good: '<para>\n    Seats are numbered\n    from the aisle.\n</para>\n',
    options: { max: 30 },
  },
  create({ document, source, options, report }) {
    /** By line, how many characters do not count. */
    const excused = new Map<number, number>();

    function excuse({ start, end }: Span, length: number, firstLine: number = source.lineAt(start)): void {
      for (let line = firstLine, last = source.lineAt(end); line <= last; line++) {
        excused.set(line, Math.max(length, excused.get(line) ?? 0));
      }
    }

    function checkLine({ start, end }: Span, max: number, allowance: number, advisory: boolean): void {
      if (end - start <= max) return;
      const length = widthOf(source.text.slice(start, end), 0);
      if (length - allowance <= max) return;
      report({ at: { start, end }, id: 'tooLong', facts: { length, max, isInListing: advisory }, advisory });
    }

    return {
      root() {
        for (const node of document.roots) if (node.kind === 'doctype') excuse(node, Infinity);
      },
      element(element) {
        for (const attribute of element.attributes) excuse(attribute, attribute.end - attribute.start);
        if (element.isVerbatim && !element.parent?.isVerbatim)
          excuse(element, Infinity, source.lineAt(element.start) + 1);
        const listing = listingOf(document, element);
        for (const { 0: line, index } of listing?.code.matchAll(/[^\r\n]+/g) ?? []) {
          const start = listing!.start + index;
          const markup = listing!.isCdata
            ? 0
            : line.length - line.replace(/<[^<>]*>/g, '').replace(/&#?\w+;/g, '&').length;
          checkLine({ start, end: start + line.length }, options.listings, markup, true);
        }
      },
      file() {
        for (let line = 1; document.isDocBook && line <= source.lineCount; line++) {
          checkLine(
            { start: source.lineStart(line), end: source.lineEnd(line) },
            options.max,
            excused.get(line) ?? 0,
            false,
          );
        }
      },
    };
  },
});
