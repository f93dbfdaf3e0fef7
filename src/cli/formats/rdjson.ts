import type { Finding } from '../../lint/finding.js';
import { applyEdits } from '../../text/edits.js';
import { shared } from '../../text/shared.js';
import { countAtMost, type Source, type Span } from '../../text/source.js';
import { arrayItems, type Format } from './format.js';

/** Reviewdog's diagnostic format. */
export function rdjson(): Format {
  return {
    showsFixes: true,
    separator: ',',
    opening: '{"source":{"name":"linephant"},"diagnostics":[',
    file: ({ path, source, findings }) =>
      arrayItems(
        findings.map((finding) =>
          JSON.stringify({
            message: finding.message,
            location: { path, range: rangeOf(source, finding) },
            severity: finding.severity.toUpperCase(),
            code: { value: finding.rule },
            suggestions: suggestionsOf(source, finding),
          }),
        ),
      ),
    closing: () => '\n]}\n',
  };
}

/** A character's offset, once for each byte that it has beyond its length. Measuring a long line anew is quadratic. */
const extraBytes = shared(({ text, encoding }: Source): number[] => {
  const offsets: number[] = [];
  if (encoding !== 'utf-8') return offsets;
  for (const { 0: character, index } of text.matchAll(/\P{ASCII}/gu))
    for (let bytes = Buffer.byteLength(character); bytes > character.length; bytes--) offsets.push(index);
  return offsets;
});

/** Its columns count bytes. */
function rangeOf(source: Source, { start, end }: Span): object {
  const position = (offset: number): object => {
    const line = source.lineAt(offset);
    const [lineStart, extra] = [source.lineStart(line), extraBytes(source)];
    return {
      line,
      column: offset - lineStart + countAtMost(extra, offset - 1) - countAtMost(extra, lineStart - 1) + 1,
    };
  };
  return { start: position(start), end: position(end) };
}

/** Each suggestion can be taken alone there, so the edits of a fix are joined into one. */
function suggestionsOf(source: Source, { edits }: Finding): object[] | undefined {
  if (!edits || source.encoding !== 'utf-8') return undefined;
  const { start } = edits[0];
  const { end } = edits.at(-1)!;
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  return [{ range: rangeOf(source, { start, end }), text: applyEdits(source.text.slice(start, end), shifted) }];
}
