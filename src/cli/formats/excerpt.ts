import type { Finding } from '../../lint/finding.js';
import type { Source } from '../../text/source.js';
import { printable, withoutLogCommands } from '../output.js';

const TAB = '    ';
const CUT = '...';
const NEEDS_CARE = /[^ -~]/;
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\u{20000}-\u{3ffff}\p{Emoji_Presentation}]/u;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\u200b-\u200d\ufeff]/u;

export interface Excerpt {
  readonly code: string;
  /** Where the finding's place is, in columns of the terminal. */
  readonly indent: number;
  readonly length: number;
}

const visible = (code: string): string =>
  withoutLogCommands(NEEDS_CARE.test(code) ? printable(code.replaceAll('\t', TAB)) : code);
const widthOf = (character: string): number => (ZERO_WIDTH.test(character) ? 0 : WIDE.test(character) ? 2 : 1);
const columnsOf = (text: string): number =>
  NEEDS_CARE.test(text) ? [...text].reduce((sum, character) => sum + widthOf(character), 0) : text.length;

/** The line of a finding, or the part of it around the place that fits into so many columns. */
export function excerptOf(source: Source, { line, start, end }: Finding, width: number): Excerpt {
  const lineEnd = source.lineEnd(line);
  const place = Math.min(start, lineEnd);
  // A line can have megabytes. What lies beyond these bounds could not be shown.
  const [from, to] = [Math.max(source.lineStart(line), place - 4 * width), Math.min(lineEnd, place + 4 * width)];
  let before = visible(source.text.slice(from, place));
  let rest = visible(source.text.slice(place, to));
  const marked = columnsOf(visible(source.text.slice(place, Math.min(end, to))));

  // The mark needs a column even where it stands past the end of the line.
  const restWidth = Math.max(columnsOf(rest), 1);
  const roomBefore = Math.max(width - restWidth, Math.floor(width / 2));
  if (columnsOf(before) > roomBefore) before = CUT + endOf(before, roomBefore - CUT.length);
  const indent = columnsOf(before);
  const isCut = indent + restWidth > width;
  if (isCut) rest = startOf(rest, width - indent - CUT.length);
  return { code: before + rest + (isCut ? CUT : ''), indent, length: Math.min(marked, columnsOf(rest)) || 1 };
}

const startOf = (text: string, columns: number): string =>
  NEEDS_CARE.test(text) ? fitting([...text], columns).join('') : text.slice(0, columns);

const endOf = (text: string, columns: number): string =>
  NEEDS_CARE.test(text)
    ? fitting([...text].reverse(), columns)
        .reverse()
        .join('')
    : text.slice(text.length - columns);

function fitting(characters: readonly string[], columns: number): string[] {
  let left = columns;
  return characters.filter((character) => (left -= widthOf(character)) >= 0);
}
