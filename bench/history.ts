import { execFileSync } from 'node:child_process';
import type { Content, Files } from '../test/support/github/git.js';

export interface Commit {
  readonly sha: string;
  readonly subject: string;
}

/** A git repository on disk. Only commits are read, never the work tree. */
export class History {
  constructor(private readonly folder: string) {}

  /** The last commits of HEAD that change a PHP file, oldest first. A merge counts as all that it brings in. */
  lastCommits(most: number): Commit[] {
    const options = ['--first-parent', '--min-parents=1', '--reverse', `--max-count=${most}`, '--format=%H %s'];
    const lines = this.git(['log', ...options, '--', '*.php']).toString();
    return Array.from(lines.matchAll(/^(\w+) (.*)$/gm), ([, sha, subject]) => ({ sha, subject }));
  }

  /** What turns one commit's files into another's. Without `from`, all the files. */
  changes(from: string | undefined, to: string): Files {
    from ??= this.git(['hash-object', '-t', 'tree', '--stdin']).toString().trim();
    const raw = this.git(['diff-tree', '-r', '-z', '--no-renames', from, to]).toString();
    const entries = Array.from(raw.matchAll(/:\d+ (\d+) \w+ (\w+) \w\0([^\0]*)\0/g), ([, mode, sha, path]) => ({
      mode,
      sha,
      path,
    }));
    const blobs = this.blobs(entries.filter(({ mode }) => /^1[02]0/.test(mode)).map(({ sha }) => sha));
    const contentOf = (mode: string, sha: string): Content => {
      if (mode === '000000') return null;
      if (mode === '160000') return { submodule: sha };
      const bytes = blobs.get(sha)!;
      if (mode === '120000') return { symlink: bytes.toString() };
      return mode === '100755' ? { executable: bytes } : bytes;
    };
    return Object.fromEntries(entries.map(({ mode, sha, path }) => [path, contentOf(mode, sha)]));
  }

  private blobs(shas: readonly string[]): Map<string, Buffer> {
    const output = this.git(['cat-file', '--batch'], shas.map((sha) => `${sha}\n`).join(''));
    const blobs = new Map<string, Buffer>();
    for (let offset = 0; offset < output.length;) {
      const start = output.indexOf('\n', offset) + 1;
      const [sha, type, size] = output.toString('latin1', offset, start - 1).split(' ');
      if (type !== 'blob') throw new Error(`${this.folder} lacks the blob ${sha}. Use a full clone.`);
      blobs.set(sha, output.subarray(start, start + Number(size)));
      offset = start + Number(size) + 1;
    }
    return blobs;
  }

  private git(args: readonly string[], input = ''): Buffer {
    return execFileSync('git', ['-C', this.folder, ...args], { input, maxBuffer: Infinity, stdio: 'pipe' });
  }
}
