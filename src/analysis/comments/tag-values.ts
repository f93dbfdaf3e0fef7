// Tags as rows of text: what stands on the line of each, and what continues it.
import { type PhpFile, shared, type Span } from '../../rule-api.js';
import { isLinterDirective } from './comment-text.js';
import type { Docblock, DocLine, Tag } from './docblock.js';

export interface TagRow {
  readonly tag: Tag;
  /** The whole word after the `@`, so that `@param[in]` is no `@param`. */
  readonly name: string;
  readonly nameSpan: Span;
  /** The rest of the tag's own line. */
  readonly value: DocLine;
  /** The later lines with text, up to the next that starts with an `@`. */
  readonly continuation: readonly DocLine[];
}

export interface ParamRow extends TagRow {
  /** All that precedes the variable. Without a variable, the whole value. */
  readonly type: DocLine;
  /** With its `&` and `...`. */
  readonly variable: DocLine | undefined;
  /** As much of it as is on the tag's line. Undefined if the line ends with the variable. */
  readonly description: DocLine | undefined;
  /** The type has a variable, dots or a line break of its own, so that tools differ on where its columns are. */
  readonly isComplex: boolean;
}

export function partOf({ start, text }: DocLine, from: number, to = text.length): DocLine {
  return { start: start + from, end: start + to, text: text.slice(from, to) };
}

function continuationOf({ lines }: Tag): DocLine[] {
  const continuation: DocLine[] = [];
  for (let index = 1; index < lines.length && !/^@\S/.test(lines[index].text); index++) {
    if (lines[index].text !== '' && !isLinterDirective(lines[index].text)) continuation.push(lines[index]);
  }
  return continuation;
}

function rowOf(tag: Tag): TagRow {
  const [first] = tag.lines;
  const head = /^@(\S+)\s*/.exec(first.text)!;
  const nameSpan = { start: first.start, end: first.start + head[1].length + 1 };
  return { tag, name: head[1], nameSpan, value: partOf(first, head[0].length), continuation: continuationOf(tag) };
}

const knownRows = shared<PhpFile, Map<Docblock, TagRow[]>>(() => new Map());

export function tagRows(php: PhpFile, docblock: Docblock): readonly TagRow[] {
  const known = knownRows(php);
  if (!known.has(docblock)) known.set(docblock, docblock.tags.map(rowOf));
  return known.get(docblock)!;
}

export function rowsNamed(php: PhpFile, docblock: Docblock, name: string): TagRow[] {
  return tagRows(php, docblock).filter((row) => row.name === name);
}

const VARIABLE = /&?(?:\.\.\.)?\$\S+/g;

function paramOf({ source }: PhpFile, row: TagRow): ParamRow {
  const { tag, name, nameSpan, value } = row;
  // Only a type with brackets, or `$this`, can hide where the variable is.
  const typeEnd =
    /^[^$]*(?:[<({]|\$this\b)/.test(value.text) && tag.variable && tag.parsedType ? tag.parsedType.end : value.start;
  const line = tag.lines.find(({ end }) => end > typeEnd && end > value.start) ?? value;
  const from = Math.max(0, typeEnd - line.start);
  VARIABLE.lastIndex = from;
  const found = VARIABLE.exec(line.text);
  // A variable after a full stop is part of a sentence.
  if (!found || line.text.slice(from, found.index).includes('.')) {
    const type = partOf(value, 0, value.text.split(/[$.]/, 1)[0].trimEnd().length);
    return { ...row, type, variable: undefined, description: undefined, isComplex: false };
  }
  const variable = partOf(line, found.index, found.index + found[0].length);
  const text = source.text.slice(value.start, variable.start).trimEnd();
  const rest = line.text.slice(found.index + found[0].length).trimStart();
  const hasRoom = rest !== '' || /[ \t]/.test(source.text[variable.end]);
  return {
    tag,
    name,
    nameSpan,
    value,
    continuation: row.continuation.filter(({ start }) => start > line.start),
    type: { start: value.start, end: value.start + text.length, text },
    variable,
    description: hasRoom ? partOf(line, line.text.length - rest.length) : undefined,
    isComplex: /[$.\n]/.test(text),
  };
}

const knownParams = shared<PhpFile, Map<Docblock, ParamRow[]>>(() => new Map());

export function paramRows(php: PhpFile, docblock: Docblock): readonly ParamRow[] {
  const known = knownParams(php);
  if (!known.has(docblock)) {
    const rows = rowsNamed(php, docblock, 'param').map((row) => paramOf(php, row));
    known.set(docblock, rows);
  }
  return known.get(docblock)!;
}
