import type { Octokit } from '@octokit/rest';
import { mayAskForWork } from '../../github/events.js';
import { plural } from '../../text/quote.js';
import { WEBHOOK_PATH } from '../settings.js';
import { note, ok, problem, type Result } from './result.js';

export type Delivery = Awaited<ReturnType<Octokit['rest']['apps']['listWebhookDeliveries']>>['data'][number];

export const hasArrived = ({ status_code: status }: Delivery): boolean => status >= 200 && status < 300;

/** The last hundred, newest first. */
export async function readDeliveries(octokit: Octokit): Promise<Delivery[]> {
  return (await octokit.rest.apps.listWebhookDeliveries({ per_page: 100 })).data;
}

export function checkDeliveries(deliveries: readonly Delivery[], settingsPage: string, redelivers: boolean): Result[] {
  if (deliveries.length === 0) {
    return [note('GitHub has sent nothing lately, so the address and the secret are untested. Open a pull request.')];
  }
  const arrived = new Set(deliveries.filter(hasArrived).map(({ guid }) => guid));
  const work = deliveries.filter(({ event, action }) => mayAskForWork(event, action));
  const logPage = `${settingsPage}/advanced`;

  // A server whose queue is broken still answers 200 to the events that it ignores.
  const failed = [deliveries[0], ...work.slice(0, 1).filter(({ status_code: status }) => status === 503)].find(
    (delivery) => !hasArrived(delivery),
  );
  if (failed) {
    const { event, delivered_at: time, status, status_code: code } = failed;
    const answer = code > 0 && !status.includes(String(code)) ? `${status}, ${code}` : status;
    const retest = `Then press Redeliver at ${logPage} and run this again.`;
    return [problem(`The last \`${event}\` delivery failed at ${time} (${answer}). ${remedyFor(code)} ${retest}`)];
  }

  const results = [ok(`The last delivery arrived, at ${deliveries[0].delivered_at}.`)];
  const missed = new Set(work.map(({ guid }) => guid).filter((guid) => !arrived.has(guid))).size;
  if (missed === 0) return results;
  const text = `GitHub could not deliver ${plural(missed, 'earlier event')}, so a check may be missing.`;
  return [
    ...results,
    redelivers
      ? note(`${text} \`linephant serve\` asks for such events again.`)
      : problem(`${text} Unset REDELIVERY_INTERVAL_MS, or press Redeliver at ${logPage}`),
  ];
}

function remedyFor(status: number): string {
  if (status === 0) {
    return 'Check that the address can be reached from the internet, that its certificate is valid, and that `linephant serve` runs.';
  }
  if (status === 400) return "Make WEBHOOK_SECRET equal to the App's webhook secret, and restart `linephant serve`.";
  if (status === 401 || status === 403) return 'Let GitHub through the proxy or firewall, with no login.';
  if (status === 404 || status === 405) return `Make the address lead to ${WEBHOOK_PATH} of \`linephant serve\`.`;
  if (status === 413) return 'Let the proxy take requests of up to 25 MB.';
  if (status === 415) return "Set the webhook's content type to JSON.";
  if (status === 503) return 'Check that `linephant serve` runs, and that it can write to its queue.';
  if (status >= 300 && status < 400) return 'GitHub follows no redirect, so give it the final address.';
  return 'Check that `linephant serve` runs, and that the proxy leads to its HOST and PORT.';
}
