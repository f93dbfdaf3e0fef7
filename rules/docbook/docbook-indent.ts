import { defineRule, option, plural, replace, type Span } from '../../src/rule-api.js';
import { depthOf } from '../../src/analysis/docbook/tags.js';

export default defineRule({
  name: 'docbook-indent',
  description:
    'Requires tags and text to be indented with spaces, by one level for each block around them. The indent shows the nesting. Lines that continue a tag or an inline element may have any indent, and listings are left alone.',
  language: 'xml',
  options: { size: option.integer(4, 'How many spaces make a level.') },
  messages: {
    wrongIndent: ({ spaces }: { spaces: number }) =>
      spaces === 0 ? 'Do not indent this line.' : `Indent this line with ${plural(spaces, 'space')}.`,
  },
  example: {
    bad: '<note>\n  <para>Doors close at eight.</para>\n</note>\n',
    good: '<note>\n    <para>Doors close at eight.</para>\n</note>\n',
  },
  create({ document, source, options, report }) {
    /** @param depth Undefined where any depth will do. */
    function check(offset: number, depth: number | undefined): void {
      let start = offset;
      while (source.text[start - 1] === ' ' || source.text[start - 1] === '\t') start--;
      if (start > 0 && !'\r\n'.includes(source.text[start - 1])) return;
      const at = { start, end: offset };
      const present = document.text(at);
      const level = ' '.repeat(options.size);
      const wanted = depth === undefined ? present.replaceAll('\t', level) : level.repeat(depth);
      if (present === wanted) return;
      report({ at, id: 'wrongIndent', facts: { spaces: wanted.length }, fix: () => replace(at, wanted) });
    }

    function checkLines(span: Span, starts: RegExp, depth: number | undefined): void {
      for (const match of document.text(span).matchAll(starts))
        check(span.start + match.index + match[0].length, depth);
    }

    return {
      element(element) {
        if (element.parent?.isVerbatim) return;
        const depth = depthOf(element);
        const inner = element.isBlock && depth !== undefined ? depth + 1 : undefined;
        check(element.start, depth);
        checkLines(element.startTag, /[\r\n][ \t]*(?=[\w:-]+=)/g, undefined);
        if (element.isVerbatim) return;
        for (const child of element.children) {
          if (child.kind === 'text' && !child.isBlank) checkLines(child, /[\r\n][ \t]*(?=[^ \t\r\n])/g, inner);
          // What is commented out often stands at the margin.
          else if (child.kind === 'comment') check(child.start, undefined);
        }
        if (element.endTag) check(element.endTag.start, element.isBlock ? depth : undefined);
      },
    };
  },
});
