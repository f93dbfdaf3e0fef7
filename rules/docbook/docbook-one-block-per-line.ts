import { defineRule, quote, replace, type Span, type XmlElement } from '../../src/rule-api.js';

interface BlockTag extends Span {
  readonly element: XmlElement;
}

export default defineRule({
  name: 'docbook-one-block-per-line',
  description:
    'Requires the tags of two block elements to be on different lines. The nesting is then visible in the source. Inline tags may share a line, and a short block may open and close on one.',
  language: 'xml',
  messages: {
    sharedLine: ({ tag }: { tag: string }) => `Move ${quote(tag)} to a new line: another block has a tag on this one.`,
  },
  example: {
    bad: '<listitem>\n    <para>Stalls</para><para>Balcony</para>\n</listitem>\n',
    good: '<listitem>\n    <para>Stalls</para>\n    <para>Balcony</para>\n</listitem>\n',
  },
  create({ document, source, report }) {
    const tags: BlockTag[] = [];

    function gapBefore({ start: end }: Span): Span {
      let start = end;
      while (source.text[start - 1] === ' ' || source.text[start - 1] === '\t') start--;
      return { start, end };
    }

    /** The end tag of a listing cannot move without changing the listing. */
    const canMove = (tag: BlockTag): boolean => tag.start === tag.element.start || !tag.element.isVerbatim;

    return {
      element(element) {
        if (!element.isBlock) return;
        tags.push({ ...element.startTag, element });
        if (element.endTag) tags.push({ ...element.endTag, element });
      },
      file() {
        const crowded = new Map<number, BlockTag[]>();
        tags
          .sort((a, b) => a.start - b.start)
          .forEach((tag, index) => {
            const previous = tags[index - 1];
            const line = source.lineAt(tag.start);
            if (!previous || previous.element === tag.element || source.lineAt(previous.end - 1) !== line) return;
            if (crowded.has(line)) crowded.get(line)!.push(tag);
            else crowded.set(line, [tag]);
          });
        for (const [line, late] of crowded) {
          const [{ start, end, element }] = late;
          const tag = start === element.start ? `<${element.name}>` : document.text({ start, end });
          report({
            at: { start, end },
            id: 'sharedLine',
            facts: { tag },
            fix() {
              const lineBreak = source.eol + source.indentOf(line);
              return late.every(canMove) ? late.map((each) => replace(gapBefore(each), lineBreak)) : undefined;
            },
          });
        }
      },
    };
  },
});
