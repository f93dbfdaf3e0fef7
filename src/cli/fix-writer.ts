import { type AsStored, withLineEndsOf } from '../git/line-ends.js';
import type { WorkTree } from '../git/work-tree.js';
import type { FixedFile } from '../review/fix-change.js';
import { plural } from '../text/quote.js';
import { replaceFile } from './replace-file.js';

/** The file on disk is not the one that was fixed. */
export class FileChangedError extends Error {}

/** A fix of what git would store, as a fix of the content that the user has. */
export async function fixOfContent(file: FixedFile, content: Uint8Array): Promise<FixedFile> {
  if (Buffer.compare(content, file.before) === 0) return file;
  const after = await withLineEndsOf(content, file.after);
  if (Buffer.compare(content, after) === 0)
    throw new Error(
      'Git stores it with LF, and the rules ask for CRLF. Change the rule, or mark it `-text` in .gitattributes.',
    );
  return { ...file, before: content, after };
}

/** Puts fixes into the work tree, and counts them. */
export class FixWriter {
  private files = 0;
  private fixes = 0;

  constructor(
    private readonly workTree: WorkTree,
    private readonly asStored: AsStored,
  ) {}

  /** The fix with the line ends of the file on disk. Undefined where that file has other changes. */
  async onDisk(file: FixedFile): Promise<FixedFile | undefined> {
    if (!this.workTree.has(file.path)) return undefined;
    const content = this.workTree.readFile(file.path);
    const forms = [content, await this.asStored(file.path, content)];
    return forms.some((form) => Buffer.compare(form, file.before) === 0) ? fixOfContent(file, content) : undefined;
  }

  /** @throws where the file cannot be written, or would lose an edit. */
  async write(file: FixedFile): Promise<void> {
    const fixed = await this.onDisk(file);
    if (!fixed) throw new FileChangedError('It has changes that are not staged, or that were made just now.');
    replaceFile(this.workTree.absolute(file.path), fixed.after);
    this.files++;
    this.fixes += file.fixed;
  }

  get summary(): string {
    return this.files === 0
      ? 'Nothing to fix.'
      : `Made ${plural(this.fixes, 'edit')} in ${plural(this.files, 'file')}.`;
  }
}

/** Beyond this many changed lines, finding the shortest diff takes far longer than the fixes did. */
const MAX_DIFF_EDITS = 2000;

/** A patch for `git apply`, byte for byte in the file's own encoding. */
export async function patchOf({ path, before, after }: FixedFile): Promise<Uint8Array> {
  const { formatPatch, structuredPatch, OMIT_HEADERS } = await import('diff');
  const [old, fixed] = [before, after].map((bytes) => Buffer.from(bytes).toString('latin1'));
  const patch = structuredPatch('', '', old, fixed, '', '', { context: 3, maxEditLength: MAX_DIFF_EDITS });
  const name = (side: string): string =>
    /[^ -~\u0080-\uffff]|["\\]/.test(path)
      ? JSON.stringify(side + path)
      : side + path + (path.includes(' ') ? '\t' : '');
  return Buffer.concat([
    Buffer.from(`--- ${name('a/')}\n+++ ${name('b/')}\n`),
    Buffer.from(patch ? formatPatch(patch, OMIT_HEADERS) : wholeFileHunk(old, fixed), 'latin1'),
  ]);
}

function wholeFileHunk(old: string, fixed: string): string {
  const [removed, added] = [old, fixed].map((text) => text.match(/[^\n]*\n|[^\n]+/g) ?? []);
  const marked = (sign: string, lines: readonly string[]): string =>
    lines.map((line) => sign + line + (line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n')).join('');
  return `@@ -1,${removed.length} +1,${added.length} @@\n${marked('-', removed)}${marked('+', added)}`;
}
