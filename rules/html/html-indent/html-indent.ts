import { defineRule, type HtmlElement, option, plural, replace, type Span, widthOf } from '../../../src/rule-api.js';
import { IndentLevels } from './indent-levels.js';

/** White space before these is mostly never shown, which the proof of the fix then settles. */
const TABLE_PART_OR_END = /^<(?:\/|t[rdh]\b|tbody|option|meta|link)/i;

export default defineRule({
  name: 'html-indent',
  description:
    'Requires the children of a block, list or table element to be indented by one level. The indent shows the nesting. A branch or loop of a template may add a level, and a fragment may start at any level. `pre` and `textarea` are left alone, and the code of a script gets no fix.',
  language: 'html',
  options: {
    unit: option.choice(['tabs', 'spaces'], 'tabs', 'What to indent with.'),
    size: option.indentSize(4, 'How many columns a level spans.'),
    flat: option.list(['html', 'body', 'script', 'style'], 'The elements whose content is not indented.'),
  },
  conflictsWith: {
    'indent-character': ({ use }) => ({ unit: use }),
    indent: ({ unit, size }) => ({ unit, size }),
  },
  messages: {
    indentedCode: ({ name }: { name: string }) => `Start the code at the indentation of its \`<${name}>\` tag.`,
    wrongIndent: ({ count, unit }: { count: number; unit: 'tabs' | 'spaces' }) =>
      count === 0
        ? 'Do not indent this line.'
        : `Indent this line with ${plural(count, unit === 'tabs' ? 'tab' : 'space')}.`,
  },
  example: { bad: '<ul>\n<li>Stalls</li>\n</ul>\n', good: '<ul>\n\t<li>Stalls</li>\n</ul>\n' },
  create({ document, source, options, report }) {
    const unit = options.unit === 'tabs' ? '\t' : ' '.repeat(options.size);

    /** Only the first line tells: how the code goes on is a matter of its own language. */
    function checkProgram({ name, startTag, end }: HtmlElement): void {
      const first = /^[ \t]*[\r\n][ \t\r\n]*(?=[^ \t\r\n\uFFFC])(?!<\/)/.exec(
        document.text({ start: startTag.end, end }),
      );
      if (!first) return;
      const codeAt = startTag.end + first[0].length;
      const line = source.lineAt(codeAt);
      const [code, tag] = [line, source.lineAt(startTag.start)].map((each) =>
        widthOf(source.indentOf(each), options.size),
      );
      if (code <= tag) return;
      const at = { start: source.lineStart(line), end: codeAt };
      report({ at, id: 'indentedCode', facts: { name } });
    }

    /** PHP prints no line break after `?>`, so the indent that follows is the only white space there. */
    function changesOutput({ start, end }: Span, wanted: string): boolean {
      const followsPhp = /\?>(?:\r\n?|\n)$/.test(source.text.slice(Math.max(0, start - 4), start));
      return followsPhp && (start === end || wanted === '') && !TABLE_PART_OR_END.test(source.text.slice(end, end + 7));
    }

    return {
      element(element) {
        if (element.content === 'raw' && options.flat.includes(element.name)) checkProgram(element);
      },
      file() {
        for (const { indent, level, isCode } of new IndentLevels(document, options).lines) {
          const wanted = unit.repeat(level);
          if (document.text(indent) === wanted) continue;
          report({
            at: indent,
            id: 'wrongIndent',
            facts: { count: wanted.length, unit: options.unit },
            fix: () => (isCode || changesOutput(indent, wanted) ? undefined : replace(indent, wanted)),
          });
        }
      },
    };
  },
});
