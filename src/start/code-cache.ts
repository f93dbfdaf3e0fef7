import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { Script } from 'node:vm';

const MOST_FILES = 12;
/** Another PHP file may need more functions of the same chunks. Asking V8 takes time, so only some runs do. */
const SHARE_OF_RUNS_THAT_ASK = 1 / 20;
const GROWTH_WORTH_SAVING = 1.01;

interface Saved {
  /** The chunks that had run when the code was saved. */
  readonly chunks: readonly number[];
  readonly code: Buffer;
}

/** V8's compiled code of the program, kept between runs. Whatever goes wrong here costs time, and nothing else. */
export class CodeCache {
  private readonly engine = engineTag();
  private readonly path: string;
  private readonly saved: Saved | undefined;

  private constructor(folder: string, name: string) {
    this.path = join(folder, `${name}-${process.version}-${process.arch}-${this.engine}`);
    this.saved = read(this.path);
  }

  /** Undefined if it is turned off, or has no safe place. */
  static open(name: string): CodeCache | undefined {
    if (process.env.NODE_DISABLE_COMPILE_CACHE || process.env.NODE_V8_COVERAGE) return undefined;
    try {
      const folder = ownFolder();
      return folder === undefined ? undefined : new CodeCache(folder, name);
    } catch {
      return undefined;
    }
  }

  get code(): Buffer | undefined {
    return this.saved?.code;
  }

  /** Saves the script's code if the run has added to it. */
  update(script: Script, loadedChunks: readonly number[]): void {
    const saved = script.cachedDataRejected ? undefined : this.saved;
    const chunks = new Set([...(saved?.chunks ?? []), ...loadedChunks]);
    const hasNewChunks = chunks.size !== saved?.chunks.length;
    if (!hasNewChunks && Math.random() >= SHARE_OF_RUNS_THAT_ASK) return;
    // A long run changes V8's flags, and the next start would refuse its code.
    if (engineTag() !== this.engine) return;
    try {
      accessSync(dirname(this.path), constants.W_OK);
      const code = script.createCachedData();
      if (!hasNewChunks && code.length < saved.code.length * GROWTH_WORTH_SAVING) return;
      write(this.path, { chunks: [...chunks], code });
      prune(dirname(this.path));
    } catch {
      // The folder is read-only or full, or another run has pruned it meanwhile.
    }
  }
}

/** V8 starts all compiled code with hashes of its version and its flags. */
const engineTag = (): string => new Script('').createCachedData().toString('hex', 4, 16);

/** The code is run, so neither a commit nor another user may be able to put a file there. */
function ownFolder(): string | undefined {
  const { XDG_CACHE_HOME, HOME, USERPROFILE } = process.env;
  const home = XDG_CACHE_HOME || join((process.platform === 'win32' ? USERPROFILE : HOME) ?? '', '.cache');
  if (!isAbsolute(home)) return undefined;
  const folder = join(home, 'linephant', 'code');
  const existing = nearestExisting(folder);
  // Under sudo, the home folder may be another user's, who would be left with a folder of root's.
  if (!isOwn(statSync(existing)) || isInRepository(existing) || isInRepository(realpathSync.native(existing)))
    return undefined;
  if (existing !== folder) mkdirSync(folder, { recursive: true, mode: 0o700 });
  return isPrivate(statSync(folder)) ? folder : undefined;
}

const nearestExisting = (path: string): string =>
  existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));

const isInRepository = (folder: string): boolean =>
  existsSync(join(folder, '.git')) || (dirname(folder) !== folder && isInRepository(dirname(folder)));

// Windows has no such owners and modes, and keeps a user's folder private.
const isOwn = ({ uid }: Stats): boolean => !process.getuid || uid === process.getuid();
const isPrivate = (stats: Stats): boolean => !process.getuid || (isOwn(stats) && (stats.mode & 0o077) === 0);

/**
 * A line with the chunks, then the code, and all that a second time. V8 does not look for damage and would crash on it,
 * and comparing two copies takes less time than loading one of Node's checksums.
 */
function read(path: string): Saved | undefined {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    if (!isPrivate(fstatSync(file))) return undefined;
    const bytes = readFileSync(file);
    const body = bytes.subarray(0, bytes.length >> 1);
    if (!body.equals(bytes.subarray(body.length))) return undefined;
    const end = body.indexOf('\n');
    return { chunks: JSON.parse(body.toString('utf8', 0, end)), code: body.subarray(end + 1) };
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

function write(path: string, { chunks, code }: Saved): void {
  const body = [Buffer.from(`${JSON.stringify(chunks)}\n`), code];
  const draft = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}`;
  try {
    writeFileSync(draft, Buffer.concat([...body, ...body]), { flag: 'wx', mode: 0o600 });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Keeps the newest files. More than one are in use where projects have their own versions of linephant or Node. */
function prune(folder: string): void {
  const files = readdirSync(folder)
    .map((name) => join(folder, name))
    .map((path) => ({ path, time: statSync(path).mtimeMs }))
    .sort((a, b) => b.time - a.time);
  for (const { path } of files.slice(MOST_FILES)) rmSync(path, { force: true });
}
