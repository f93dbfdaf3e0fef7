import { countAtMost, defineRule, message, option, type Region, replace } from '../../src/rule-api.js';
import { indentWidth, tabsFor, USUAL_TAB_WIDTH } from '../../src/analysis/indent/indents.js';
import { expandTabs } from '../../src/analysis/indent/tab-stops.js';

interface FileFacts {
  /** The file has a PHP tag. */
  readonly hasPhp: boolean;
}

interface TabFacts extends FileFacts {
  /** It is in a block comment or in output that began on an earlier line, or at the start of this one. */
  readonly inLeadingText: boolean;
}

export default defineRule({
  name: 'indent-character',
  description:
    'Requires indentation with spaces only, or with tabs. A mix looks different in every editor. After the tabs, fewer spaces than fill a tab may follow, as in a docblock. Strings are left alone, and output is reported but not changed.',
  language: 'text',
  options: {
    use: option.choice(['spaces', 'tabs'], 'spaces', 'What to indent with.'),
    insideLines: option.boolean(false, 'With spaces: allows no tab inside a line either.'),
    allowAlignment: option.boolean(false, 'With tabs: any number of spaces may follow them.'),
    allowPartial: option.boolean(
      true,
      'With tabs: fewer spaces than fill one may follow them. A single space always may.',
    ),
    output: option.boolean(true, 'Also checks the text outside PHP tags.'),
    literals: option.boolean(false, 'Also checks strings. Files in no known language count as one long string.'),
  },
  messages: {
    tabInsideLine: message<TabFacts>('Align with spaces, not tabs.'),
    tabIndent: message<FileFacts>('Indent with spaces, not tabs.'),
    spaceIndent: message<FileFacts>('Indent with tabs, not spaces.'),
  },
  example: { bad: '<?php\nif ($paid) {\n\tship();\n}\n', good: '<?php\nif ($paid) {\n    ship();\n}\n' },
  create(context) {
    const { document, source, options, report } = context;
    const { text } = source;
    const tabWidth = context.tabWidth || USUAL_TAB_WIDTH;

    const hasPhp = /<\?(?!xml)/.test(text);
    let commentStarts: number[] | undefined;

    function reportIndent(line: number, id: 'tabIndent' | 'spaceIndent', spell: (width: number) => string): void {
      const at = { start: source.lineStart(line), end: source.indentEnd(line) };
      const region = document.regionAt(at.start);
      if (region === 'literal' ? !options.literals : region === 'output' && !options.output) return;
      const isLayout = region === 'code' || region === 'comment';
      const fix = isLayout ? () => replace(at, spell(indentWidth(source, line, tabWidth))) : undefined;
      report({ at, id, facts: { hasPhp }, fix });
    }

    function isInDocblock(offset: number, region: Region): boolean {
      if (region !== 'comment') return false;
      commentStarts ??= document.comments().map(({ start }) => start);
      return text.startsWith('/**', commentStarts[countAtMost(commentStarts, offset) - 1]);
    }

    /** Returns whether the line is done with. */
    function checkInnerTab(tab: number, line: number, isIndentReported: boolean): boolean {
      const region = document.regionAt(tab);
      if (region === 'literal' || text.startsWith('<?php', tab - 5)) return false;
      const start = source.lineStart(line);
      const inLeadingText =
        region !== 'code' &&
        document.regionAt(start) === region &&
        !text.slice(start, tab).includes('?>') &&
        !isInDocblock(tab, region);
      const isStarred = region === 'comment' && text.startsWith(' *', start);
      if (inLeadingText && (isIndentReported || isStarred)) return true;
      if (region === 'output' && !(inLeadingText && options.output)) return true;
      report({
        at: { start: tab, end: tab + 1 },
        id: 'tabInsideLine',
        facts: { hasPhp, inLeadingText },
        fix: () => expandTabs(source, tab, tabWidth, (each) => document.regionAt(each) === 'code'),
      });
      return true;
    }

    function findTabs(): void {
      for (let tab = text.indexOf('\t'), line = 1, indented = 0; tab >= 0;) {
        while (line < source.lineCount && source.lineStart(line + 1) <= tab) line++;
        let next = source.indentEnd(line);
        if (tab < next) {
          reportIndent(line, 'tabIndent', (width) => ' '.repeat(width));
          indented = line;
        } else {
          next = !options.insideLines || checkInnerTab(tab, line, indented === line) ? source.lineEnd(line) : tab + 1;
        }
        tab = text.indexOf('\t', next);
      }
    }

    function findSpaces(): void {
      for (let line = 1; line <= source.lineCount; line++) {
        let at = source.lineStart(line);
        while (text.charCodeAt(at) === 9) at++;
        const spacesStart = at;
        while (text.charCodeAt(at) === 32) at++;
        const mayAlign = options.allowAlignment && spacesStart > source.lineStart(line);
        if (text.charCodeAt(at) !== 9 && (at - spacesStart < (options.allowPartial ? tabWidth : 2) || mayAlign))
          continue;
        reportIndent(line, 'spaceIndent', (width) => tabsFor(width, tabWidth));
      }
    }

    return { file: options.use === 'spaces' ? findTabs : findSpaces };
  },
});
