import { execFileSync } from 'node:child_process';
import { devNull } from 'node:os';

type Bytes = string | Uint8Array;

/** `null` removes the file. */
export type Content = Bytes | null | { executable: Bytes } | { symlink: string } | { submodule: string };
export type Files = Readonly<Record<string, Content>>;

export interface TreeEntry {
  path: string;
  mode: string;
  type: string;
  sha: string;
  size?: number;
}

export interface FileDiff {
  status: string;
  path: string;
  formerPath: string;
  sha: string;
  formerSha: string;
  /** From the first `@@`, without the last line break. */
  patch?: string;
}

export interface Hunk {
  formerStart: number;
  formerLength: number;
  start: number;
  length: number;
}

const ENV = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' };

/** A bare git repository. Answers about commits never change, so they are remembered. */
export class Git {
  readonly #answers = new Map<string, string>();
  readonly #blobs = new Map<string, Buffer>();
  /** The parent of each commit. None has two, and knowing them here spares the tests many runs of git. */
  readonly #parents = new Map<string, string | undefined>();

  constructor(readonly folder: string) {
    this.#run(['init', '--bare', '--quiet', '--template=']);
  }

  commit(branch: string, parent: string | undefined, files: Files, message: string) {
    const script = [
      `commit refs/heads/${branch}\nmark :1\ncommitter Test <test@example.com> ${1e9 + this.#parents.size} +0000\n`,
      ...data(message),
      parent ? `from ${parent}\n` : '',
      ...Object.entries(files).flatMap(([path, content]) => fileCommand(quote(path), content)),
      '\nget-mark :1\n',
    ];
    const input = Buffer.concat(script.map((part) => Buffer.from(part)));
    const commit = this.#run(['fast-import', '--quiet', '--force'], input).toString().trim();
    this.#parents.set(commit, parent);
    return commit;
  }

  has(commit: string) {
    return this.#parents.has(commit);
  }

  describe(commit: string) {
    const [parents, message] = this.#ask('log', '-1', '--format=%P%x00%B', commit).split('\0');
    return { parents: parents.split(' ').filter(Boolean), message: message.trim() };
  }

  mergeBase(one: string, other: string) {
    const history = this.history(one);
    return this.history(other).find((commit) => history.includes(commit))!;
  }

  entries(sha: string, recursive = true): TreeEntry[] {
    const lines = this.#ask('ls-tree', '-z', '--long', ...(recursive ? ['-r', '-t'] : []), sha).split('\0');
    return lines.slice(0, -1).map((line) => {
      const [, mode, type, sha, size, path] = /^(\d+) (\w+) (\w+) +(\S+)\t(.*)$/s.exec(line)!;
      return { path, mode, type, sha, ...(type === 'blob' && { size: Number(size) }) };
    });
  }

  blobs(shas: readonly string[]): (Buffer | undefined)[] {
    const unread = shas.filter((sha) => !this.#blobs.has(sha));
    const output = unread.length > 0 ? this.#run(['cat-file', '--batch'], `${unread.join('\n')}\n`) : Buffer.of();
    for (let offset = 0; offset < output.length;) {
      const start = output.indexOf('\n', offset) + 1;
      const [sha, type, size] = output.toString('latin1', offset, start - 1).split(' ');
      if (type === 'blob') this.#blobs.set(sha, output.subarray(start, start + Number(size)));
      offset = type === 'missing' ? start : start + Number(size) + 1;
    }
    return shas.map((sha) => this.#blobs.get(sha));
  }

  read(commit: string, paths: readonly string[]) {
    const shas = new Map(this.entries(commit).map(({ path, sha }) => [path, sha]));
    return this.blobs(paths.map((path) => shas.get(path)!));
  }

  diff(from: string, to: string, context = 3): FileDiff[] {
    const output = this.#ask('diff-tree', '-r', '-M', '-z', '--raw', '--patch', `--unified=${context}`, from, to);
    const end = output.indexOf('\0\0');
    if (end < 0) return [];
    const fields = output.slice(0, end).split('\0');
    const sections = output.slice(end + 2, -1).split('\ndiff --git ');
    const files: FileDiff[] = [];
    for (let field = 0, section = 0; field < fields.length; section++) {
      const [, , formerSha, sha, [status]] = fields[field++].split(' ');
      const formerPath = fields[field++];
      const path = status === 'R' ? fields[field++] : formerPath;
      // git shows a change of type as a removal and an addition.
      if (status === 'T') section++;
      const start = sections[section].indexOf('\n@@ ');
      files.push({
        status,
        path,
        formerPath,
        sha,
        formerSha,
        patch: start < 0 ? undefined : sections[section].slice(start + 1),
      });
    }
    return files;
  }

  /** The newest first. */
  history(commit: string | undefined): string[] {
    return commit === undefined ? [] : [commit, ...this.history(this.#parents.get(commit))];
  }

  #ask(...args: string[]) {
    const key = args.join(' ');
    if (!this.#answers.has(key)) this.#answers.set(key, this.#run(args).toString());
    return this.#answers.get(key)!;
  }

  #run(args: string[], input?: Bytes) {
    const options = { env: ENV, input, maxBuffer: Infinity, stdio: 'pipe' } as const;
    return execFileSync('git', [`--git-dir=${this.folder}`, '-c', 'core.fsync=none', ...args], options);
  }
}

export function hunksOf(patch = ''): Hunk[] {
  return [...patch.matchAll(/(?:^|\n)@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/g)].map((match) => {
    const [formerStart, formerLength, start, length] = match.slice(1).map((number) => Number(number ?? 1));
    return { formerStart, formerLength, start, length };
  });
}

function fileCommand(path: string, content: Content): Bytes[] {
  if (content === null) return [`D ${path}\n`];
  if (typeof content === 'string' || ArrayBuffer.isView(content))
    return [`M 100644 inline ${path}\n`, ...data(content)];
  if ('submodule' in content) return [`M 160000 ${content.submodule} ${path}\n`];
  if ('symlink' in content) return [`M 120000 inline ${path}\n`, ...data(content.symlink)];
  return [`M 100755 inline ${path}\n`, ...data(content.executable)];
}

function data(content: Bytes): Bytes[] {
  return [`data ${Buffer.byteLength(content)}\n`, content, '\n'];
}

function quote(path: string) {
  return `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}
