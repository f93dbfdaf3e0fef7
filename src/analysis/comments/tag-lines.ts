// What an edit of whole lines of a docblock must know.
import type { PhpFile, Source, Span } from '../../rule-api.js';
import type { Docblock, DocLine, Tag } from './docblock.js';

/** From the start of the tag's first line to the start of the line below it. */
export function linesOfTag(source: Source, { start, end }: Tag): Span {
  return { start: source.lineStart(source.lineAt(start)), end: source.lineStart(source.lineAt(end) + 1) };
}

/** It shares no line with the `/**` or the end of the docblock. */
export function hasOwnLines({ lines }: Docblock, tag: Tag): boolean {
  return tag.lines[0] !== lines[0] && tag.lines.at(-1) !== lines.at(-1);
}

function hasAsterisk(source: Source, { start }: DocLine): boolean {
  return source.text[source.indentEnd(source.lineAt(start))] === '*';
}

/** Each inner line has its asterisk, and an `@` at the start of a line starts a tag. Tools differ on other docblocks. */
export function isRegular({ source }: PhpFile, { lines }: Docblock): boolean {
  return lines.slice(1, -1).every((line) => hasAsterisk(source, line) && !/^@(?![A-Za-z])|\*\s*@/.test(line.text));
}

const ANNOTATION = /^[ \t/*]*@[\w\\]+[ \t]*\(/gm;
const ANNOTATION_PART = /"[^"]*"|[()]/g;

/** The arguments of annotations such as `@Route("/")`. Programs read them, so that no fix may edit them. */
function annotationArguments({ tokens }: PhpFile, { token }: Docblock): Span[] {
  const [text, offset] = [tokens.text(token), tokens.start(token)];
  const spans: Span[] = [];
  for (const { index, 0: head } of text.matchAll(ANNOTATION)) {
    const start = index + head.length;
    if (offset + start < (spans.at(-1)?.end ?? 0)) continue;
    let end = text.length;
    let depth = 1;
    for (const part of text.slice(start).matchAll(ANNOTATION_PART)) {
      if (part[0] === '(') depth++;
      if (part[0] !== ')' || --depth > 0) continue;
      end = start + part.index;
      break;
    }
    spans.push({ start: offset + start, end: offset + end });
  }
  return spans;
}

const knownArguments = new WeakMap<Docblock, Span[]>();

export function isInAnnotation(php: PhpFile, docblock: Docblock, offset: number): boolean {
  if (!knownArguments.has(docblock)) knownArguments.set(docblock, annotationArguments(php, docblock));
  return knownArguments.get(docblock)!.some(({ start, end }) => start <= offset && offset <= end);
}
