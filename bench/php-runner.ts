// Runs PHP's tests, once for each distinct text.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { outputOf } from './folders.js';
import type { PhpTest } from './phpt.js';

export interface Outcome {
  readonly compiles: boolean;
  /** With the exit status, and without the folder and line numbers. */
  readonly output: string;
}

const TIMEOUT_MS = 30_000;
const OFFLINE = [
  'allow_url_fopen=0',
  'disable_functions=fsockopen,pfsockopen,stream_socket_client,stream_socket_server,gethostbyname,dns_get_record,mail',
];

/** As PHP writes them in messages, traces, dumps of exceptions and Reflection's text. */
const LINE_NUMBER =
  /(?<=\bline |\.(?:php|inc)[(:]|\[line(?::protected)?\] => |\["line"(?::protected)?\]=>\s{1,40}int\()\d+|(?<=\.php )\d+ ?- ?\d+/g;

const inAnyCase = (text: string): RegExp => new RegExp(text.replace(/\W/g, '\\$&'), 'gi');

export class PhpRunner {
  private readonly outcomes: Map<string, Outcome>;
  /** What `php -v` prints. */
  readonly version: string;

  /** With a `cacheFile`, outcomes are kept for the next run. */
  constructor(
    private readonly program: string,
    private readonly cacheFile?: string,
  ) {
    this.version = outputOf('.', program, ['-n', '-v']);
    this.outcomes = new Map(cacheFile && existsSync(cacheFile) ? JSON.parse(readFileSync(cacheFile, 'utf8')) : []);
  }

  /** The test must lie in the folder. Another `attempt` runs it again. */
  outcome(folder: string, test: PhpTest, attempt: number = 1): Outcome {
    const key = createHash('sha256')
      .update(JSON.stringify([this.version, test, attempt]))
      .digest('base64');
    if (!this.outcomes.has(key)) this.outcomes.set(key, this.run(folder, test));
    const { compiles, output } = this.outcomes.get(key)!;
    return { compiles, output: output.replace(LINE_NUMBER, 'N') };
  }

  save(): void {
    if (this.cacheFile) writeFileSync(this.cacheFile, JSON.stringify([...this.outcomes]));
  }

  private run(folder: string, { path, settings }: PhpTest): Outcome {
    const flags = [...settings, ...OFFLINE].flatMap((setting) => ['-d', setting.replace(/\s*=\s*/, '=')]);
    const php = (...args: string[]): SpawnSyncReturns<string> =>
      spawnSync(this.program, ['-n', ...flags, ...args], { cwd: folder, encoding: 'latin1', timeout: TIMEOUT_MS });
    const { stdout, stderr, status } = php(path);
    return {
      // A file that ran to its end did compile.
      compiles: status === 0 || php('-l', path).status === 0,
      output: `${stdout}${stderr}\nexit ${status}`.replace(inAnyCase(folder), ''),
    };
  }
}
