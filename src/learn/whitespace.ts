import type { Source } from '../text/source.js';

// Lines that start with code, which leaves out the stars of docblocks.
const CODE_INDENT = /^[ \t]*(?=[$\w}])/gm;
const LINE_ENDS: Readonly<Record<string, 'lf' | 'crlf' | 'cr'>> = { '\n': 'lf', '\r\n': 'crlf', '\r': 'cr' };

/** The commonest, or undefined if there is none. */
export function commonest<Value>(values: readonly Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

/** What most lines of a file are indented with. Undefined if none is indented. */
export function indentStyleOf({ text }: Source): 'tab' | 'space' | undefined {
  const indents = (text.match(CODE_INDENT) ?? []).filter((indent) => indent !== '');
  return commonest(indents.map((indent) => (indent[0] === '\t' ? 'tab' : 'space')));
}

/** By how many spaces most bodies are deeper than the line that opens them. */
export function indentSizeOf({ text }: Source): number | undefined {
  const steps = [...text.matchAll(/^( *)(?![\s*]).*(?<=\{)\r?\n\1( +)(?=[$\w/])/gm)];
  return commonest(steps.map(([, , step]) => step.length));
}

export function lineEndOf({ lineCount, eol }: Source): 'lf' | 'crlf' | 'cr' | undefined {
  return lineCount > 1 ? LINE_ENDS[eol] : undefined;
}
