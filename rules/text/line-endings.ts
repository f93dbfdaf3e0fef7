import { defineRule, option, replace, type Span } from '../../src/rule-api.js';

const BREAKS = { lf: '\n', crlf: '\r\n', cr: '\r' };
const BY_ESCAPE: Readonly<Record<string, keyof typeof BREAKS>> = { '\\r\\n': 'crlf', '\\r': 'cr' };
const nameOf = (text: string): string => (text === '\n' ? 'LF' : text === '\r' ? 'CR' : 'CRLF');

export default defineRule({
  name: 'line-endings',
  description:
    'Ends all lines one way. A file saved another way gets one finding. Line ends in strings and in output are data, and stay.',
  language: 'text',
  options: { use: option.choice(['lf', 'crlf', 'cr'], 'lf', 'The line end to use.') },
  example: { bad: '<?php\r\nstart();\r\n', good: '<?php\nstart();\n' },
  phpcs: {
    'Generic.Files.LineEndings': {
      properties: { eolChar: (value) => ({ use: BY_ESCAPE[String(value)] ?? 'lf' }) },
    },
    'Squiz.WhiteSpace.SuperfluousWhitespace': {},
  },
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
          message: `Save the file with ${nameOf(wanted)} line ends, not ${nameOf(source.eol)}.`,
          phpcs: source.text.includes('<?') ? 'Generic.Files.LineEndings.InvalidEOLChar' : undefined,
          fix: () => (isLayout(others[0]) ? others.filter(isLayout).map((each) => replace(each, wanted)) : undefined),
        });
        return;
      }
      for (const stray of others.filter(isLayout)) {
        report({
          at: stray,
          message: `End this line with ${nameOf(wanted)} like the others, not ${nameOf(textOf(stray))}.`,
          phpcs: textOf(stray) === '\r\n' ? 'Squiz.WhiteSpace.SuperfluousWhitespace.EndLine' : undefined,
          fix: () => replace(stray, wanted),
        });
      }
    },
  }),
});
