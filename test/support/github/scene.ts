import { pino } from 'pino';
import { abandonTask } from '../../../src/github/abandon.js';
import { GitHubApp } from '../../../src/github/app.js';
import { taskFor } from '../../../src/github/events.js';
import { performTask } from '../../../src/github/perform.js';
import { parseTask, type GitHubTask } from '../../../src/github/task.js';
import type { Files } from './git.js';
import { departuresOf, webhookDepartures } from './published-schemas.js';
import type { Pull, PullOptions } from './pull.js';
import { StandIn, type Options } from './stand-in.js';
import type { WebhookEvent } from './webhooks.js';

export const CONFIG = '.github/linephant.yml';

const scenes: Scene[] = [];

// Every test holds its calls against GitHub's schemas, and must take each refusal that it expects out of the list.
afterEach(async () => {
  const ended = scenes.splice(0);
  await Promise.all(ended.map(({ github }) => github.stop()));
  expect(ended.flatMap(({ departures, github }) => [...departures, ...github.refusals])).toEqual([]);
});

/** A file of statements, the first on line 3. `ECHO 1;` is an error with a fix. */
export function php(...lines: string[]) {
  return ['<?php', '', ...lines, ''].join('\n');
}

export function numbered(length: number, line: (number: number) => string) {
  return Array.from({ length }, (_, index) => line(index + 1));
}

/** A repository on the stand-in, with the App's work done in this process and no queue in between. */
export class Scene {
  readonly departures: string[] = [];
  readonly repository;
  readonly app;

  private constructor(
    readonly github: StandIn,
    files: Files,
  ) {
    this.repository = github.createRepository('acme/shop', { [CONFIG]: 'extends: psr12\n', ...files });
    this.app = new GitHubApp(github.appOptions);
    github.onExchange = (exchange) => this.departures.push(...departuresOf(exchange));
    scenes.push(this);
  }

  static async start(files: Files = {}, options: Options = {}) {
    return new Scene(await StandIn.start(options), files);
  }

  async handle(event: WebhookEvent) {
    const task = this.taskFor(event);
    if (task) await this.#perform(task);
  }

  async abandon(event: WebhookEvent, error: unknown) {
    for (const next of await abandonTask(this.taskFor(event)!, error, this.#context)) await this.#perform(next);
  }

  async open(files: Files, options?: PullOptions) {
    const pull = this.repository.openPull(files, options);
    await this.handle(pull.event('opened'));
    return pull;
  }

  push(pull: Pull, files: Files, options?: Parameters<Pull['push']>[1]) {
    return this.handle(pull.push(files, options).event('synchronize'));
  }

  /** The writes to the repository that some work makes. */
  async writesOf(work: () => Promise<unknown>) {
    const before = this.github.calls.length;
    await work();
    return this.github.calls.slice(before).filter(({ isWrite, route }) => isWrite && !route.startsWith('/app/'));
  }

  /** As it comes out of the queue. */
  taskFor(event: WebhookEvent) {
    this.departures.push(...webhookDepartures(event));
    const task = taskFor(event.name, event.payload, event.id);
    return task && parseTask(JSON.parse(JSON.stringify(task)));
  }

  get #context() {
    return { app: this.app, log: pino({ level: 'silent' }) };
  }

  async #perform(task: GitHubTask) {
    for (const next of await performTask(task, this.#context)) await this.#perform(next);
  }
}

export function checkOf(pull: Pull) {
  return pull.checkRuns.at(-1)!;
}

export function commented(pull: Pull) {
  return pull.comments.map(({ path, line }) => `${path}:${line}`);
}

export function annotated(pull: Pull) {
  return checkOf(pull).annotations.map(({ path, start_line: line }) => `${path}:${line}`);
}
