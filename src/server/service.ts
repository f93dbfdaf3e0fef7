import type { Logger } from 'pino';
import { abandonTask } from '../github/abandon.js';
import { announceTask } from '../github/announce.js';
import { GitHubApp } from '../github/app.js';
import { performTask } from '../github/perform.js';
import { openQueue } from '../jobs/open-queue.js';
import type { Queue } from '../jobs/queue.js';
import { loggingCrashes } from '../review/tasks.js';
import { ThreadPool } from '../threads/pool.js';
import { WarmUp } from '../threads/warm-up.js';
import { applyGrant } from './grants.js';
import { closeServer, healthRoute, metricsRoute, routingServer, type Route } from './http.js';
import { listen, type Address } from './listen.js';
import { createLog } from './log.js';
import { Metrics } from './metrics.js';
import { Redelivery } from './redelivery.js';
import { WEBHOOK_PATH, type ServiceSettings, type WebhookSettings } from './settings.js';
import type { Stop } from './signals.js';
import { TaskHandler } from './task-handler.js';

/** One process of the App: it works the queue and, given the settings for it, takes webhooks. */
export async function startService(settings: ServiceSettings, webhooks?: WebhookSettings): Promise<Stop> {
  const log = createLog(settings.logLevel);
  const queue = await openQueue(settings.queue, {
    leaseMs: settings.leaseMs,
    handBackMs: settings.timing.lateWriteMs,
    log,
  });
  const service = new Service(settings, log, queue);
  try {
    const metricsUrl = settings.metrics && (await service.serveMetrics(settings.metrics));
    const url = webhooks && (await service.takeWebhooks(webhooks));
    service.work();
    log.info({ url, metricsUrl, queue: settings.queue.redisUrl ? 'redis' : 'disk' }, url ? 'Listening' : 'Working');
  } catch (error) {
    await service.stop();
    throw error;
  }
  return async () => {
    log.info('Stopping');
    await service.stop();
    log.info('Stopped');
  };
}

class Service {
  readonly #settings: ServiceSettings;
  readonly #log: Logger;
  readonly #queue: Queue;
  readonly #metrics: Metrics;
  readonly #app: GitHubApp;
  /** What feeds the queue stops before it, and what the running jobs need after it. */
  readonly #stops: Record<'beforeQueue' | 'afterQueue', Stop[]> = { beforeQueue: [], afterQueue: [] };
  #isStopping = false;

  constructor(settings: ServiceSettings, log: Logger, queue: Queue) {
    this.#settings = settings;
    this.#log = log;
    this.#queue = queue;
    this.#metrics = new Metrics(queue);
    this.#app = new GitHubApp({
      ...settings.credentials,
      onCall: ({ method, route, status }) => this.#metrics.apiCalls.inc({ method, route, status }),
    });
  }

  async serveMetrics(address: Address): Promise<string> {
    const server = this.#server({ '/metrics': metricsRoute(this.#metrics) });
    const url = await listen(server, address, 'METRICS_HOST and METRICS_PORT');
    this.#stops.afterQueue.push(() => closeServer(server));
    return url;
  }

  async takeWebhooks({ address, secret, proxyUrl, redeliveryIntervalMs }: WebhookSettings): Promise<string> {
    const parts = { queue: this.#queue, metrics: this.#metrics, log: this.#log };
    // A worker does without Probot, and starts sooner for it.
    const { webhookRoute } = await import('./webhooks.js');
    const route = await webhookRoute(secret, { ...parts, timing: this.#settings.timing });
    const server = this.#server({ [WEBHOOK_PATH]: route });
    const url = await listen(server, address, 'HOST and PORT');
    this.#stops.beforeQueue.push(() => closeServer(server));

    if (proxyUrl) this.#stops.beforeQueue.push(await relay(proxyUrl, url + WEBHOOK_PATH, this.#log));
    if (redeliveryIntervalMs > 0) {
      const redelivery = new Redelivery(redeliveryIntervalMs, { ...parts, app: this.#app });
      redelivery.start();
      this.#stops.beforeQueue.push(async () => redelivery.stop());
    }
    return url;
  }

  /** A process that runs no reviews still announces them, as every worker may be down. */
  work(): void {
    const { threads, concurrency, timing } = this.#settings;
    const app = this.#app;
    const queue = this.#queue;
    const pool = concurrency > 0 ? new ThreadPool({ size: threads }) : undefined;
    const runner = pool && loggingCrashes(pool, (stack) => this.#log.error({ stack }, 'Linting a file crashed'));
    const handler = new TaskHandler({
      perform: async (task, context) => {
        await applyGrant(queue, app, task.installation);
        return performTask(task, { ...context, app, runner, backfillPauseMs: timing.backfillPauseMs });
      },
      announce: (task, context) => announceTask(task, { ...context, app }),
      abandon: (task, error, context) => abandonTask(task, error, { ...context, app }),
      queue,
      metrics: this.#metrics,
      log: this.#log,
      timing,
    });
    queue.announce((attempt) => handler.announce(attempt));
    if (!pool) return;
    this.#stops.afterQueue.push(() => pool.close());
    const warmUp = new WarmUp(pool);
    queue.work((attempt) => warmUp.yieldTo(handler.handle(attempt)), concurrency);
    if (this.#settings.warmsUp) setImmediate(() => void this.#warmUp(warmUp));
  }

  async #warmUp(warmUp: WarmUp): Promise<void> {
    const start = Date.now();
    try {
      await warmUp.run();
      this.#log.info({ seconds: (Date.now() - start) / 1000 }, 'Warmed up');
    } catch (err) {
      if (!this.#isStopping) this.#log.warn({ err }, 'Could not warm up');
    }
  }

  async stop(): Promise<void> {
    this.#isStopping = true;
    await Promise.all(this.#stops.beforeQueue.map((stop) => stop()));
    await this.#queue.close(this.#settings.shutdownGraceMs);
    await Promise.all(this.#stops.afterQueue.map((stop) => stop()));
  }

  #server(routes: Readonly<Record<string, Route>>): ReturnType<typeof routingServer> {
    const health = healthRoute(this.#queue);
    return routingServer({ ...routes, '/healthz': health, '/ping': health }, this.#log);
  }
}

async function relay(source: string, target: string, log: Logger): Promise<Stop> {
  const { SmeeClient } = await import('smee-client');
  // Its own messages hold the channel's address, which lets anyone read the deliveries.
  const logger = { info: () => {}, error: () => log.warn('The relay of WEBHOOK_PROXY_URL failed') };
  const client = new SmeeClient({ source, target, logger });
  try {
    await client.start();
  } catch (cause) {
    await client.stop();
    throw new Error('cannot connect to WEBHOOK_PROXY_URL', { cause });
  }
  return () => client.stop();
}
