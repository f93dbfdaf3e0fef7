import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { basename, delimiter, dirname, isAbsolute, join } from 'node:path';
import { withoutSecrets } from './environment.js';

const TIME_LIMIT = 'LINEPHANT_PHPCS_TIMEOUT';
const SECONDS = { toStart: 60, perFile: 2 };
/** A string of Node holds little more. */
const MOST_OUTPUT = 500e6;
const LONGEST_QUOTE = 1500;
const IS_WINDOWS = process.platform === 'win32';

export interface Outcome {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

export interface RunOptions {
  readonly cwd: string;
  /** For the files that the program leaves behind. */
  readonly temporary: string;
  readonly fileCount: number;
  readonly signal: AbortSignal;
}

/** The nearest that Composer installed, from a ruleset's folder up to the root, or else the one on the PATH. */
export function findPhpcs(root: string, folder: string): string {
  const installed = [join(folder, 'vendor/bin')];
  for (let at = folder; at.length > root.length; at = dirname(at)) installed.push(join(dirname(at), 'vendor/bin'));
  const onPath = (process.env.PATH ?? '').split(delimiter).filter((each) => isAbsolute(each));
  const found = [...installed, ...onPath].map((each) => join(each, 'phpcs')).find(isFile);
  if (found) return found;
  throw new Error('`--with phpcs` found no vendor/bin/phpcs, and no phpcs on the PATH. Run `composer install` first.');
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** A sentence of ours, and then the program's own words. */
export function failure(sentence: string, { stdout, stderr }: Omit<Outcome, 'status'>): Error {
  const quotes = [...new Set([stderr.trim(), stdout.trim()])]
    .filter(Boolean)
    .map((text) =>
      text.length > 2 * LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}\n...\n${text.slice(-LONGEST_QUOTE)}` : text,
    );
  const words = quotes.join('\n').replace(/\r\n?/g, '\n').replace(/^/gm, '  | ');
  return new Error(quotes.length === 0 ? `${sentence} It printed nothing.` : `${sentence} It said:\n${words}`);
}

function secondsFor(fileCount: number): number {
  const given = process.env[TIME_LIMIT];
  if (!given) return SECONDS.toStart + SECONDS.perFile * fileCount;
  if (!(Number(given) > 0)) throw new Error(`${TIME_LIMIT} must be a number of seconds, not \`${given}\`.`);
  return Number(given);
}

/** Runs a program without a shell. Whatever it starts ends with it. */
export function runProgram(program: string, args: readonly string[], options: RunOptions): Promise<Outcome> {
  const { cwd, temporary, fileCount, signal } = options;
  const seconds = secondsFor(fileCount);
  const env = { ...withoutSecrets(process.env), TMPDIR: temporary };
  // Windows would run Composer's phpcs.bat through a shell.
  const [command, ...words] = [...(IS_WINDOWS ? ['php'] : []), program, ...args];
  return new Promise((resolve, reject) => {
    const child = spawn(command, words, { cwd, env, detached: !IS_WINDOWS, stdio: ['ignore', 'pipe', 'pipe'] });
    const chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    const output = (): Omit<Outcome, 'status'> => ({
      stdout: Buffer.concat(chunks.stdout).toString(),
      stderr: Buffer.concat(chunks.stderr).toString(),
    });
    const killGroup = (): void => {
      try {
        if (child.pid) process.kill(IS_WINDOWS ? child.pid : -child.pid, 'SIGKILL');
      } catch {
        // All of it has ended.
      }
    };
    let stopped: string | undefined;
    const stop = (reason: string): void => {
      stopped ??= reason;
      killGroup();
      // A process that left the group may still hold the pipes.
      child.stdout.destroy();
      child.stderr.destroy();
    };
    const overtime = `did not finish in ${seconds} s, and was stopped. ${TIME_LIMIT} sets that limit.`;
    const timer = setTimeout(() => stop(overtime), Math.min(seconds * 1000, 2 ** 31 - 1));
    signal.addEventListener('abort', killGroup);

    let size = 0;
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].on('data', (chunk: Buffer) => {
        if ((size += chunk.length) > MOST_OUTPUT) stop('printed more than can be read, and was stopped.');
        else chunks[name].push(chunk);
      });
    }
    child.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      const cause = code === 'EACCES' ? 'It is not executable.' : code === 'ENOENT' ? 'Is PHP installed?' : message;
      reject(new Error(`${program} could not be started. ${cause}`));
    });
    child.on('exit', killGroup);
    child.on('close', (status, killer) => {
      clearTimeout(timer);
      signal.removeEventListener('abort', killGroup);
      if (stopped === undefined && status !== null) resolve({ status, ...output() });
      else reject(failure(`${basename(program)} ${stopped ?? `was ended by ${killer}.`}`, output()));
    });
  });
}
