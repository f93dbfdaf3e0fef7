import { defineRule, option, replace, type Span } from '../../src/rule-api.js';

const BREAKS = { lf: '\n', crlf: '\r\n', cr: '\r' };

type LineEnd = 'LF' | 'CRLF' | 'CR';

interface Facts {
  readonly wanted: LineEnd;
  readonly found: LineEnd;
}

const nameOf = (text: string): LineEnd => (text === '\n' ? 'LF' : text === '\r' ? 'CR' : 'CRLF');

export default defineRule({
  name: 'line-endings',
  description:
    'Requires all lines to end the same way. When line ends differ between editors, a diff shows unchanged lines as changed. A file saved with other line ends gets one finding. Line ends in strings and in output are data, and are left alone.',
  language: 'text',
  options: { use: option.choice(['lf', 'crlf', 'cr'], 'lf', 'The line end to use.') },
  messages: {
    wholeFile: ({ wanted, found }: Facts & { hasPhpTag: boolean; inCode: boolean }) =>
      `Save the file with ${wanted} line ends, not ${found}.`,
    oneLine: ({ wanted, found }: Facts) => `End this line with ${wanted} like the others, not ${found}.`,
  },
  example: { bad: '<?php\r\nstart();\r\n', good: '<?php\nstart();\n' },
  create: ({ document, source, options, report }) => ({
    file() {
      const wanted = BREAKS[options.use];
      if (wanted === '\n' && !source.text.includes('\r')) return;
      const breakOf = (line: number): Span => ({ start: source.lineEnd(line), end: source.lineStart(line + 1) });
      const textOf = ({ start, end }: Span): string => source.text.slice(start, end);
      const isLayout = ({ start }: Span): boolean => ['code', 'comment'].includes(document.regionAt(start));
      const others = Array.from({ length: source.lineCount - 1 }, (_, index) => breakOf(index + 1)).filter(
        (each) => textOf(each) !== wanted,
      );
      if (others.length === 0) return;
      if (source.eol !== wanted) {
        report({
          at: others[0],
          id: 'wholeFile',
          facts: {
            wanted: nameOf(wanted),
            found: nameOf(source.eol),
            hasPhpTag: source.text.includes('<?'),
            inCode: others.some(isLayout),
          },
          fix: () => (isLayout(others[0]) ? others.filter(isLayout).map((each) => replace(each, wanted)) : undefined),
        });
        return;
      }
      for (const stray of others.filter(isLayout)) {
        report({
          at: stray,
          id: 'oneLine',
          facts: { wanted: nameOf(wanted), found: nameOf(textOf(stray)) },
          fix: () => replace(stray, wanted),
        });
      }
    },
  }),
});
