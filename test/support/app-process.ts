import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';

interface Options {
  readonly command?: 'serve' | 'worker';
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** By default a folder of its own, so that no .env or key of the developer's is found. */
  readonly cwd?: string;
  readonly program?: string;
}

/** The built App as a process, on loopback and on a free port. */
export class AppProcess {
  static readonly #alive = new Set<AppProcess>();

  readonly #child: ChildProcess;
  readonly #started: Promise<void>;
  /** Resolves to the exit status, or to the name of the signal. */
  readonly exited: Promise<number | string>;
  readonly logs: Record<string, unknown>[] = [];
  stderr = '';
  url = '';
  metricsUrl = '';

  static async start(options: Options) {
    const app = new AppProcess(options);
    const failed = app.exited.then((status) => Promise.reject(new Error(`Exited with ${status}: ${app.stderr}`)));
    await Promise.race([app.#started, failed]);
    return app;
  }

  static async killAll() {
    await Promise.all([...AppProcess.#alive].map((app) => app.kill()));
  }

  constructor({ command = 'serve', env, cwd, program = resolve('dist/linephant.js') }: Options) {
    const folder = cwd ?? mkdtempSync(join(tmpdir(), 'linephant-app-'));
    const child = (this.#child = spawn(process.execPath, [program, command], {
      cwd: folder,
      env: { PATH: process.env.PATH, HOST: '127.0.0.1', PORT: '0', NO_SMEE_SETUP: 'true', WARM_UP: 'false', ...env },
    }));
    AppProcess.#alive.add(this);
    child.stderr.on('data', (chunk) => (this.stderr += chunk));
    this.exited = once(child, 'close').then(([status, signal]) => {
      AppProcess.#alive.delete(this);
      if (!cwd) rmSync(folder, { recursive: true, force: true });
      return status ?? signal;
    });
    this.#started = new Promise((started) => {
      createInterface(child.stdout).on('line', (line) => {
        const entry = JSON.parse(line);
        this.logs.push(entry);
        if (!/^(Listening|Working|No App is set up)/.test(entry.msg)) return;
        this.url = entry.url;
        this.metricsUrl = entry.metricsUrl;
        started();
      });
    });
  }

  get pid() {
    return this.#child.pid!;
  }

  get webhookUrl() {
    return `${this.url}/api/github/webhooks`;
  }

  /** The values of series, named as Prometheus writes them, at one moment. Needs METRICS_PORT. */
  async metrics(...series: string[]) {
    const lines = (await (await fetch(`${this.metricsUrl}/metrics`)).text()).split('\n');
    return series.map((name) => Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length)));
  }

  async isIdle() {
    const depths = ['waiting', 'running'].map((state) => `linephant_queue_depth{state="${state}"}`);
    return (await this.metrics(...depths)).every((count) => count === 0);
  }

  stop() {
    this.#child.kill('SIGTERM');
    return this.exited;
  }

  kill() {
    this.#child.kill('SIGKILL');
    return this.exited;
  }
}
