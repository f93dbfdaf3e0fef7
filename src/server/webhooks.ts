import type { IncomingMessage } from 'node:http';
import type { Logger } from 'pino';
import { Probot } from 'probot';
import { grantingInstallation, taskFor } from '../github/events.js';
import { waitAtMost } from '../jobs/wait-at-most.js';
import type { Queue } from '../jobs/queue.js';
import { recordGrant } from './grants.js';
import { reply, type Route } from './http.js';
import type { Metrics } from './metrics.js';
import { WEBHOOK_PATH, type Timing } from './settings.js';
import { logFields, toJob } from './stored-task.js';

/** GitHub sends nothing larger. Probot would read any amount before it checks the signature. */
const MAX_PAYLOAD_BYTES = 25 * 1024 * 1024;
/** After nine seconds Probot acknowledges a delivery, stored or not. */
const STORE_TIMEOUT_MS = 7000;

interface WebhookOptions {
  readonly timing: Timing;
  readonly queue: Queue;
  readonly metrics: Metrics;
  readonly log: Logger;
}

/** Takes signed deliveries, and acknowledges each only when the queue has it. */
export async function webhookRoute(secret: string, { queue, metrics, log, timing }: WebhookOptions): Promise<Route> {
  const probot = new Probot({
    // Probot makes no call here. Given the App's key, it would build a client for each delivery.
    githubToken: 'unused',
    secret,
    // At the debug level Probot logs payloads.
    log: log.child({}, { level: log.isLevelEnabled('debug') ? 'info' : log.level }),
  });

  probot.onAny(async ({ id, name, payload }) => {
    const task = taskFor(name, payload, id);
    const installation = grantingInstallation(name, payload);
    if (!task && installation === undefined) return metrics.deliveries.inc({ result: 'ignored' });
    const fields = task ? logFields(task) : { delivery: id, installation };
    try {
      const job = task && toJob({ ...task, receivedAt: Date.now() }, timing.announceAfterMs);
      await inTime(job ? queue.add(job) : recordGrant(queue, installation!, id));
    } catch (err) {
      metrics.deliveries.inc({ result: 'refused' });
      log.error({ ...fields, err }, 'Refused a delivery that could not be stored');
      // Probot sends the message to the caller.
      throw Object.assign(new Error('The delivery could not be stored'), { status: 503 });
    }
    metrics.deliveries.inc({ result: 'queued' });
    log.info(fields, task ? 'Queued' : 'Noted new permissions');
  });

  const middleware = await probot.getNodeMiddleware({ path: WEBHOOK_PATH });
  return async (request, response) => {
    const body = await readBody(request);
    if (body === undefined) return reply(response, 413, 'The payload is too large');
    return middleware(Object.assign(request, { body }), response);
  };
}

async function inTime(storing: Promise<void>): Promise<void> {
  if (!(await waitAtMost(STORE_TIMEOUT_MS, storing))) throw new Error('The queue did not answer in time');
}

/** Reads a body that is too large to its end but keeps none of it, so that the sender gets to see the answer. */
async function readBody(request: IncomingMessage): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= MAX_PAYLOAD_BYTES) chunks.push(chunk);
    else chunks.length = 0;
  }
  return size <= MAX_PAYLOAD_BYTES ? Buffer.concat(chunks).toString() : undefined;
}
