import { defineRule, insert, remove, type XmlElement, type XmlNode, type XmlText } from '../../src/rule-api.js';

const LINE_BREAKS = /(?:\r(?!\n)|\n)([ \t\r\n]*[\r\n])/g;
/** As in a book that pulls in its chapters. */
const ONLY_ENTITIES = /^[ \t\r\n]*(?:&[^;]+;[ \t\r\n]*)+$/;

const isBlock = (node: XmlNode | undefined): boolean => node?.kind === 'element' && node.isBlock;
const setsOff = (node: XmlNode): boolean => isBlock(node) || node.kind === 'comment' || node.kind === 'instruction';

/** The guide's own manual writes these on consecutive lines. */
const COMPACT_RUNS = /^(?:entry|entrytbl|td|th|xi:include)$/;
const COMPACT_PARENTS = /synopsis$|^(?:methodparam|refnamediv)$/;

function mayTouch(previous: XmlElement, next: XmlElement): boolean {
  const isRun = COMPACT_RUNS.test(previous.name) && COMPACT_RUNS.test(next.name);
  return isRun || COMPACT_PARENTS.test(next.parent?.name ?? '');
}

export default defineRule({
  name: 'docbook-blank-lines',
  description:
    'Requires one empty line between blocks on the same level, and none in text, after a start tag or before an end tag. Each block then stands out in the source. The line is optional between table cells, between includes, and between the parts of a synopsis or a `refnamediv`. Listings are left alone.',
  language: 'xml',
  messages: {
    missing: () => 'Put an empty line between these blocks.',
    several: () => 'Leave only one empty line here.',
    inText: () => 'Remove the empty line from the text, or start a new paragraph.',
    afterStartTag: () => 'Remove the empty line after the start tag.',
    beforeEndTag: () => 'Remove the empty line before the end tag.',
  },
  example: {
    bad: '<note>\n    <title>Doors</title>\n    <para>They close at eight.</para>\n</note>\n',
    good: '<note>\n    <title>Doors</title>\n\n    <para>They close at eight.</para>\n</note>\n',
  },
  create({ document, source, report }) {
    function checkSurplus(node: XmlText, previous: XmlNode | undefined, next: XmlNode | undefined): void {
      const text = document.text(node);
      let listsEntities: boolean | undefined;
      const [firstWord, afterLastWord] = [text.search(/[^ \t\r\n]|$/), text.search(/(?<![ \t\r\n])[ \t\r\n]*$/)];
      for (const { 0: whole, 1: blanks, index } of text.matchAll(LINE_BREAKS)) {
        const [isFirst, isLast] = [index < firstWord, index >= afterLastWord];
        const end = node.start + index + whole.length;
        const at = { start: end - blanks.length, end };
        let id: 'inText' | 'afterStartTag' | 'beforeEndTag' | 'several' = 'inText';
        if (node.parent && isFirst && !previous) id = 'afterStartTag';
        else if (node.parent && isLast && !next) id = 'beforeEndTag';
        else if (
          !node.parent ||
          (isFirst && setsOff(previous!)) ||
          (isLast && setsOff(next!)) ||
          (listsEntities ??= ONLY_ENTITIES.test(text))
        ) {
          at.start = source.lineStart(source.lineAt(at.start) + 1);
          id = 'several';
        }
        if (at.start < at.end) report({ at, id, fix: () => remove(at) });
      }
    }

    /** A comment between two blocks may have the empty line on either side. */
    function checkSeparation(siblings: readonly XmlNode[]): void {
      let previous: XmlElement | undefined;
      for (const node of siblings) {
        if (node.kind === 'comment' || (node.kind === 'text' && node.isBlank)) continue;
        const block = node.kind === 'element' && node.isBlock ? node : undefined;
        if (previous && block && !mayTouch(previous, block)) {
          const at = { start: previous.end, end: node.start };
          const line = source.lineAt(at.start);
          const lineEnd = source.lineEnd(line);
          if (lineEnd < at.end && !/(?:\r(?!\n)|\n)[ \t]*[\r\n]/.test(document.text(at))) {
            report({ at, id: 'missing', fix: () => insert(lineEnd, source.eol) });
          }
        }
        previous = block;
      }
    }

    function check(siblings: readonly XmlNode[]): void {
      checkSeparation(siblings);
      siblings.forEach(
        (node, index) => node.kind === 'text' && checkSurplus(node, siblings[index - 1], siblings[index + 1]),
      );
    }

    return {
      root: () => check(document.roots),
      element({ isVerbatim, children }) {
        if (!isVerbatim) check(children);
      },
    };
  },
});
