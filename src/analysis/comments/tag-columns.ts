// Where the type, the name and the description of each tag belong when tags are laid out as a table.
import type { Source, Span } from '../../rule-api.js';
import { isCommonSyntax, parseDocType } from './doc-types.js';
import type { Docblock, DocLine } from './docblock.js';

export interface ColumnStyle {
  readonly tags: readonly string[];
  /** Each column is as wide as its widest cell. */
  readonly vertical: boolean;
  spacingOf(tag: string): number;
}

interface Cells {
  readonly tag: string;
  readonly modifier: string;
  readonly type: string;
  /** A variable, or the signature of a method. */
  readonly name: string;
  readonly description: string;
}

/** A line without cells continues the description above it. */
interface Row {
  readonly line: DocLine;
  readonly cells: Cells | undefined;
}

/** The white space before a cell, and how many spaces belong there. */
export interface ColumnGap extends Span {
  readonly wanted: number;
}

const NAMES_VARIABLE =
  /^(?:(?:phpstan|psalm)-)?(?:param|property(?:-read|-write)?)$|^(?:phpstan|psalm)-assert|^psalm-param-out$/;
const NAMES_METHOD = /^(?:(?:phpstan|psalm)-)?method$/;
const VARIABLE = /^[ \t]*((?:&|\.\.\.)?\$[^ \t]+)[ \t]*(.*)$/;
const SIGNATURE = /^[ \t]+(.+\))(?:[ \t]+(.*))?$/;

function typeAt(text: string): string {
  const type = parseDocType(text);
  return type && isCommonSyntax(type, text) ? text.slice(0, type.end) : '';
}

function methodCells(tag: string, text: string): Cells | undefined {
  const modifier = /^static[ \t]/.test(text) ? 'static' : '';
  const rest = text.slice(modifier.length).trimStart();
  const type = typeAt(rest);
  const typed = type ? SIGNATURE.exec(rest.slice(type.length)) : null;
  if (typed) return { tag, modifier, type, name: typed[1], description: typed[2] ?? '' };
  const bare = SIGNATURE.exec(` ${rest}`);
  // Before a method without a return type, `static` is that type.
  return bare ? { tag, modifier: '', type: modifier, name: bare[1], description: bare[2] ?? '' } : undefined;
}

function cellsOf(text: string, tags: readonly string[]): Cells | undefined {
  const [, tag, gap, rest] = /^@([^ \t]+)([ \t]+)(.*)$/.exec(text) ?? [];
  if (!tags.includes(tag)) return undefined;
  if (NAMES_METHOD.test(tag)) return methodCells(tag, rest);
  const type = typeAt(rest);
  const afterType = rest.slice(type.length);
  if (NAMES_VARIABLE.test(tag)) {
    const named = VARIABLE.exec(afterType);
    return named ? { tag, modifier: '', type, name: named[1], description: named[2] } : undefined;
  }
  if (type && /^(?:[ \t]|$)/.test(afterType)) {
    return { tag, modifier: '', type, name: '', description: afterType.replace(/^[ \t]+/, '') };
  }
  // A wider gap stands for an empty column of types.
  return gap.length > 1 ? { tag, modifier: '', type: '', name: '', description: rest } : undefined;
}

/** Runs of lines that start with a tag. An empty line or a tag of another kind ends one. */
function tablesOf(source: Source, { lines }: Docblock, tags: readonly string[]): Row[][] {
  const tables: Row[][] = [];
  let isOpen = false;
  for (const line of lines.slice(1)) {
    const margin = source.text.slice(source.lineStart(source.lineAt(line.start)), line.start);
    const gap = /^(?: {2}|\t)* ?\*([ \t]*)$/.exec(margin)?.[1];
    const cells = gap !== undefined && line.text.startsWith('@') ? cellsOf(line.text, tags) : undefined;
    // A table that shares a line with the end of the docblock is left alone.
    if (line === lines.at(-1)) return cells && isOpen ? tables.slice(0, -1) : tables;
    if (cells && !isOpen) tables.push([]);
    const continues: boolean = isOpen && line.text !== '' && (gap?.length ?? 0) > (line.text.startsWith('@') ? 1 : 0);
    isOpen = continues || cells !== undefined;
    if (isOpen) tables.at(-1)!.push({ line, cells });
  }
  return tables;
}

type Widths = Readonly<Record<'tag' | 'modifier' | 'type' | 'name', number>>;

function widthsOf(table: readonly Cells[]): Widths {
  const widest = (cell: keyof Widths): number => table.reduce((most, each) => Math.max(most, each[cell].length), 0);
  return { tag: widest('tag'), modifier: widest('modifier'), type: widest('type'), name: widest('name') };
}

/** The number of spaces before each cell after the tag, and before a line that continues the description. */
function spacesOf(cells: Cells, widths: Widths, style: ColumnStyle): { before: number[]; hanging: number } {
  const { tag, modifier, type, name } = cells;
  const spacing = style.spacingOf(tag);
  const column = (width: number): number => (width > 0 ? width + spacing : 0);

  const typeColumn = widths.tag + spacing + column(widths.modifier);
  const nameColumn = typeColumn + column(widths.type);
  const descriptionColumn = name
    ? nameColumn + column(widths.name)
    : style.vertical
      ? typeColumn + widths.type + spacing
      : nameColumn;
  const before: number[] = [];
  let end = tag.length;
  for (const [start, width] of [
    [widths.tag + spacing, modifier.length],
    [typeColumn, type.length],
    [nameColumn, name.length],
    [descriptionColumn, cells.description.length],
  ]) {
    before.push(start - end);
    if (width > 0) end = start + width;
  }
  // Below a tag without a type, further lines start a little to the left, where formatters put them.
  const shortfall = type ? 0 : style.vertical ? (name && widths.type === 0 ? 0 : spacing) : 1;
  return { before, hanging: descriptionColumn + 2 - shortfall };
}

/** For each line of the docblock's tables, the gaps up to its description. */
export function columnGaps(source: Source, docblock: Docblock, style: ColumnStyle): ColumnGap[][] {
  const gapBefore = (end: number, wanted: number): ColumnGap => {
    let start = end;
    while (source.text[start - 1] === ' ' || source.text[start - 1] === '\t') start--;
    return { start, end, wanted };
  };
  const marginOf = ({ start }: DocLine, wanted: number): ColumnGap[] => {
    const line = source.lineAt(start);
    const asterisk = source.indentEnd(line);
    // An asterisk stands one space after an indent.
    const isFlush = /^(?: {2}|\t)*$/.test(source.indentOf(line));
    return [...(isFlush ? [{ start: asterisk, end: asterisk, wanted: 1 }] : []), gapBefore(start, wanted)];
  };
  return tablesOf(source, docblock, style.tags).flatMap((rows) => {
    const table = rows.flatMap(({ cells }) => cells ?? []);
    // Tools count the width of other characters differently.
    if (table.some(({ type, name }) => /[\x80-\uffff]/.test(type + name))) return [];
    const widths = widthsOf(table);
    let indent = 1;
    return rows.map(({ line, cells }) => {
      if (!cells) return marginOf(line, line.text.startsWith('@') ? 1 : indent);
      const { before, hanging } = spacesOf(cells, style.vertical ? widths : widthsOf([cells]), style);
      indent = hanging;
      const gaps = marginOf(line, 1);
      let at = cells.tag.length + 1;
      [cells.modifier, cells.type, cells.name, cells.description].forEach((cell, index) => {
        if (cell === '') return;
        at = line.text.indexOf(cell, at);
        gaps.push(gapBefore(line.start + at, before[index]));
        at += cell.length;
      });
      return gaps;
    });
  });
}
