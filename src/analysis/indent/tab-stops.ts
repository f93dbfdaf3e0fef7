import { type Edit, replace, type Source, widthOf } from '../../rule-api.js';

/** Edits that turn tabs into the spaces that they span, from an offset to the end of its line. */
export function expandTabs(
  source: Source,
  from: number,
  tabWidth: number,
  mayChange: (tab: number) => boolean,
): Edit[] {
  const { text } = source;
  const line = source.lineAt(from);
  const end = source.lineEnd(line);
  const edits: Edit[] = [];
  for (let tab = from, done = source.lineStart(line); tab >= 0 && tab < end; tab = text.indexOf('\t', done)) {
    const spaces = tabWidth - (widthOf(text.slice(done, tab), tabWidth) % tabWidth);
    done = tab + 1;
    if (mayChange(tab)) edits.push(replace({ start: tab, end: done }, ' '.repeat(spaces)));
  }
  return edits;
}
