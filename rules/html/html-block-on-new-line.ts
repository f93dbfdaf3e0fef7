import { defineRule, replace } from '../../src/rule-api.js';

export default defineRule({
  name: 'html-block-on-new-line',
  description:
    'Requires each block, list and table element to start on a new line. The structure of the page is then visible in its source. There is no fix where the line break would add white space between two elements, since a style sheet can make that visible.',
  language: 'html',
  messages: { sharedLine: ({ name }: { name: string }) => `Start \`<${name}>\` on a new line.` },
  example: {
    bad: '<tr>\n\t<td>Row</td><td>Seat</td>\n</tr>\n',
    good: '<tr>\n\t<td>Row</td>\n\t<td>Seat</td>\n</tr>\n',
  },
  create({ document, source, report }) {
    let lastLine = 0;
    return {
      element({ name, start, startTag, isBlock, parent }) {
        if (!isBlock || parent?.content === 'preformatted') return;
        const line = source.lineAt(start);
        if (line === lastLine) return;
        const before = document.text({ start: Math.max(source.lineStart(line), source.bomLength), end: start });
        // Code before the tag prints nothing that is known to share the line.
        if (!/[^ \t\uFFFC]/.test(before)) return;
        lastLine = line;
        const gap = { start: start - (before.length - before.search(/(?<![ \t])[ \t]*$/)), end: start };
        const isSafe =
          gap.start < gap.end || parent?.startTag.end === start || /^(?:t[a-z]+|html)$/.test(parent?.name ?? '');
        report({
          at: startTag.name,
          id: 'sharedLine',
          facts: { name },
          fix: () => (isSafe ? replace(gap, source.eol + source.indentOf(line)) : undefined),
        });
      },
    };
  },
});
