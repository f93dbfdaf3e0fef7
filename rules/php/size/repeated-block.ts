import { defineRule, option, type PhpFile, Token, type TokenIndex } from '../../../src/rule-api.js';

interface CodeLine {
  readonly first: TokenIndex;
  /** Equal for lines with the same code. */
  readonly id: number;
  /** How many lines up to and with this one end a statement. */
  readonly statements: number;
}

/** Tables of data and runs of closing braces repeat without harm. */
const FEWEST_STATEMENTS = 4;
const HASH_BASE = 1_000_003;

function codeLinesOf({ tokens }: PhpFile): CodeLine[] {
  const ids = new Map<string, number>();
  const lines: CodeLine[] = [];
  for (let first = tokens.next(0), statements = 0; tokens.kind(first) !== Token.EndOfFile;) {
    let last = first;
    for (let next; tokens.line((next = tokens.next(last))) === tokens.line(first) && next < tokens.count - 1;)
      last = next;
    const text = tokens.text(first, last);
    if (!ids.has(text)) ids.set(text, ids.size + 1);
    if (tokens.kind(last) === Token.Semicolon) statements++;
    lines.push({ first, id: ids.get(text)!, statements });
    first = tokens.next(last);
  }
  return lines;
}

export default defineRule({
  name: 'repeated-block',
  description:
    'Forbids a block of code that appears twice in one file. A later fix easily reaches only one of the copies. Indentation, blank lines and comment lines are ignored.',
  language: 'php',
  options: { max: option.integer(10, 'The highest number of lines that may repeat.') },
  messages: {
    repeated: ({ count, firstLine }: { count: number; firstLine: number }) =>
      `These ${count} lines repeat those from line ${firstLine} on: move them to a function.`,
  },
  example: {
    options: { max: 3 },
    bad: '<?php\nopen();\nread();\nsort();\nclose();\nwait();\nopen();\nread();\nsort();\nclose();\n',
    good: '<?php\nrefresh();\nwait();\nrefresh();\n',
  },
  create: ({ document, options, report }) => ({
    file() {
      const lines = codeLinesOf(document);
      const length = options.max + 1;
      const firstSeen = new Map<number, number>();
      for (let start = 0; start + length <= lines.length; start++) {
        if (lines[start + length - 1].statements - (lines[start - 1]?.statements ?? 0) < FEWEST_STATEMENTS) continue;
        let hash = 0;
        for (let index = start; index < start + length; index++)
          hash = (Math.imul(hash, HASH_BASE) + lines[index].id) | 0;
        const earlier = firstSeen.get(hash) ?? start;
        firstSeen.set(hash, earlier);
        if (earlier + length > start) continue;
        let count = 0;
        while (lines[start + count]?.id === lines[earlier + count].id) count++;
        if (count < length) continue;
        report({
          at: lines[start].first,
          id: 'repeated',
          facts: { count, firstLine: document.tokens.line(lines[earlier].first) },
        });
        start += count - 1;
      }
    },
  }),
});
