import { createHmac } from 'node:crypto';
import { notFound } from './refusal.js';

export interface WebhookEvent {
  readonly id: string;
  readonly name: string;
  readonly payload: { action?: string; installation: { id: number }; repository?: { id: number } } & Record<
    string,
    unknown
  >;
}

interface Delivery {
  readonly id: bigint;
  readonly event: WebhookEvent;
  readonly at: Date;
  readonly isRedelivery: boolean;
  /** 0 where no answer came. */
  readonly status: number;
}

/** GitHub's delivery ids no longer fit in a double. */
const FIRST_ID = 2n ** 61n + 1n;
const PATIENCE_MS = 10_000;

/** Signs and sends webhooks, once each, and keeps the log from which an App can ask for them again. */
export class Webhooks {
  readonly log: Delivery[] = [];

  constructor(private readonly target: { readonly webhookUrl?: string; readonly webhookSecret: string }) {}

  async deliver(event: WebhookEvent, isRedelivery = false) {
    const status = await this.#post(event).catch(() => 0);
    this.log.push({ id: FIRST_ID + BigInt(this.log.length), event, at: new Date(), isRedelivery, status });
    return status;
  }

  redeliver(id: string) {
    const { event } = this.log.find((delivery) => String(delivery.id) === id) ?? notFound();
    void this.deliver(event, true);
  }

  /** The newest first. */
  toRest() {
    return this.log.toReversed().map(({ id, event, at, isRedelivery, status }) => ({
      id,
      guid: event.id,
      delivered_at: at.toISOString(),
      redelivery: isRedelivery,
      status: status >= 200 && status < 300 ? 'OK' : 'failed',
      status_code: status,
      event: event.name,
      action: event.payload.action ?? null,
      installation_id: event.payload.installation.id,
      repository_id: event.payload.repository?.id ?? null,
    }));
  }

  async #post({ id, name, payload }: WebhookEvent) {
    const { webhookUrl, webhookSecret } = this.target;
    if (!webhookUrl) return 0;
    const body = JSON.stringify(payload);
    const headers = {
      'content-type': 'application/json',
      'x-github-delivery': id,
      'x-github-event': name,
      'x-hub-signature-256': `sha256=${createHmac('sha256', webhookSecret).update(body).digest('hex')}`,
    };
    const response = await fetch(webhookUrl, {
      method: 'POST',
      headers,
      body,
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    await response.arrayBuffer();
    return response.status;
  }
}
