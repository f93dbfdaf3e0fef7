/** Gives the bytes that git would store for a file with this content. */
export type AsStored = (path: string, content: Uint8Array) => Promise<Uint8Array>;

/** Beyond this many changed lines, a file with mixed line ends gets its most common one throughout. */
const MAX_DIFF_EDITS = 2000;
const [LF, CR, END_OF_FILE, DELETE] = [10, 13, 26, 127];
const TEXT_CONTROLS = new Set(Buffer.from('\b\t\x1b\f'));

const view = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
const linesOf = (bytes: Uint8Array): string[] =>
  view(bytes)
    .toString('latin1')
    .match(/[^\n]*\n|[^\n]+/g) ?? [];

/** Git is asked about all these files at once, and only when one of them turns out to have CRLF. */
export function storedForm(root: string, paths: readonly string[]): AsStored {
  let asked: Promise<ReadonlyMap<string, string>> | undefined;
  return async (path, content) => {
    if (!view(content).includes('\r\n')) return content;
    asked ??= import('./normalisation.js').then(({ normalisationOf }) => normalisationOf(root, paths));
    const when = (await asked).get(path);
    const converts = when === 'always' || (when === 'if-text' && !looksBinary(content));
    return converts ? Buffer.from(view(content).toString('latin1').replaceAll('\r\n', '\n'), 'latin1') : content;
  };
}

/** Git's own test: a NUL, a CR without LF, or more than one control character for 128 others. */
export function looksBinary(bytes: Uint8Array): boolean {
  let [printable, controls] = [0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === 0 || (byte === CR && bytes[at + 1] !== LF)) return true;
    if (byte === CR || byte === LF) continue;
    if (byte >= 32 ? byte !== DELETE : TEXT_CONTROLS.has(byte)) printable++;
    else if (byte !== END_OF_FILE || at < bytes.length - 1) controls++;
  }
  return printable >> 7 < controls;
}

/** A fixed text with the line ends of the file that it replaces. A new line ends like the line that it stands in for. */
export async function withLineEndsOf(original: Uint8Array, fixed: Uint8Array): Promise<Uint8Array> {
  const [before, after] = [linesOf(original), linesOf(fixed)];
  const ends = before.flatMap((line) => /\r?\n$/.exec(line)?.[0] ?? []);
  const crlfCount = ends.filter((end) => end === '\r\n').length;
  const usual = crlfCount * 2 >= ends.length ? '\r\n' : '\n';
  const origins = crlfCount === ends.length ? undefined : await originsOf(before, after);
  const lines = after.map((line, index) => line.replace(/\r?\n$/, (origins && ends[origins[index]]) ?? usual));
  return Buffer.from(lines.join(''), 'latin1');
}

/** For each line after an edit, the index of the line that it was, replaces or follows. */
async function originsOf(before: readonly string[], after: readonly string[]): Promise<number[] | undefined> {
  const { diffArrays } = await import('diff');
  const [old, now] = [before, after].map((lines) => lines.map((line) => line.replace(/\r?\n$/, '')));
  let [next, firstRemoved] = [0, 0];
  return diffArrays(old, now, { maxEditLength: MAX_DIFF_EDITS })?.flatMap(({ added, removed, value }) => {
    if (added) return value.map((_, offset) => Math.max(0, Math.min(firstRemoved + offset, next - 1)));
    const first = next;
    next += value.length;
    firstRemoved = removed ? first : next;
    return removed ? [] : value.map((_, offset) => first + offset);
  });
}
