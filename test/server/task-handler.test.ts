import { CommentsFault, FINAL, GitHubFault, TRANSIENT } from '../../src/github/faults.js';
import { createLog } from '../../src/server/log.js';
import { Metrics } from '../../src/server/metrics.js';
import { TaskHandler } from '../../src/server/task-handler.js';

const VERSION_1 =
  '{"version":1,"delivery":"d-1","installation":5,"owner":"acme","repo":"shop","kind":"pull-request","number":7,"head":"abc","happenedAt":1,"receivedAt":2}';
const fault = (failure) => () => Promise.reject(new GitHubFault('GitHub said no', failure));
const metrics = new Metrics({ depth: async () => ({ waiting: 0, running: 0 }) });

async function attempt({ perform = async (task) => task && [], abandon = async () => [], ...fields }) {
  const seen = { performed: 0, abandoned: [], added: [], logs: [] };
  const handler = new TaskHandler({
    perform: (task) => (seen.performed++, perform(task)),
    abandon: (_task, error) => (seen.abandoned.push(error.message), abandon()),
    queue: { add: async (job) => void seen.added.push(job) },
    log: createLog('info', { write: (line) => seen.logs.push(JSON.parse(line)) }),
    metrics,
    announce: async () => [],
    timing: { retryDelayMs: 1000, lateWriteMs: 10_000, announceAfterMs: 3000, backfillPauseMs: 2000 },
  });
  const signal = new AbortController().signal;
  return { retry: await handler.handle({ body: VERSION_1, failures: 0, crashes: 0, signal, ...fields }), ...seen };
}

test('works a job of version 1, and says which in the log', async () => {
  const { retry, logs } = await attempt({});
  expect(retry).toBeUndefined();
  expect(logs).toMatchObject([{ msg: 'Done', delivery: 'd-1', repository: 'acme/shop', pullRequest: 7 }]);
});

test('keeps a job of a later version for a process that can read it', async () => {
  const result = await attempt({ body: '{"version":2}' });
  expect(result).toMatchObject({ performed: 0, retry: { failed: true } });
});

test('queues the tasks that follow', async () => {
  const { added } = await attempt({ perform: async (task) => [{ ...task, number: 8 }] });
  expect(added).toMatchObject([{ lane: 'acme/shop#8', installation: 5 }]);
});

test.each([
  [0, 1000],
  [4, 16_000],
])('backs off after %i earlier failures', async (failures, longest) => {
  const { retry, abandoned } = await attempt({ perform: fault(TRANSIENT), failures });
  expect(retry.afterMs).toBeGreaterThanOrEqual(longest * 0.75);
  expect(retry.afterMs).toBeLessThanOrEqual(longest);
  expect([retry.failed, abandoned]).toEqual([true, []]);
});

test('waits out a rate limit, even on the last attempt, and does not count it', async () => {
  const result = await attempt({ perform: fault({ kind: 'rate-limit', afterMs: 90_000 }), failures: 5 });
  expect(result).toMatchObject({ retry: { afterMs: 90_000, failed: false }, abandoned: [] });
});

test.each([
  ['after the last retry', TRANSIENT, 5],
  ['at once when trying again is of no use', FINAL, 0],
])('fails the check %s', async (_, failure, failures) => {
  const result = await attempt({ perform: fault(failure), failures });
  expect(result).toMatchObject({ retry: undefined, abandoned: ['GitHub said no'] });
});

test('outlasts an outage in which not even the failure can be told, but not for ever', async () => {
  const outage = { perform: fault(TRANSIENT), abandon: fault(TRANSIENT) };
  expect((await attempt({ ...outage, failures: 100 })).retry.afterMs).toBeLessThanOrEqual(300_000);
  expect(await attempt({ failures: 101 })).toMatchObject({ performed: 1, abandoned: [], retry: undefined });
  expect((await attempt({ ...outage, failures: 900 })).logs.at(-1).msg).toMatch(/^Dropped/);
});

test('does not sleep past the moment at which the review should show as in progress', async () => {
  const body = JSON.stringify({ ...JSON.parse(VERSION_1), receivedAt: Date.now() });
  expect((await attempt({ perform: fault(TRANSIENT), failures: 4, body })).retry.afterMs).toBeLessThanOrEqual(3000);
});

test('gives the comments another try, however many the verdict took', async () => {
  const perform = () => Promise.reject(new CommentsFault(new GitHubFault('502', TRANSIENT)));
  const { retry } = await attempt({ perform, failures: 100 });
  expect(JSON.parse(retry.body)).toMatchObject({ only: 'comments' });
  expect((await attempt({ perform, failures: 101, body: retry.body })).retry).toBeUndefined();
});

test('waits ever longer on a secondary limit, and then only tries to say that it gave up', async () => {
  const limited = fault({ kind: 'rate-limit', afterMs: 1, secondary: true });
  const waits = [];
  let result = await attempt({ perform: limited, abandon: limited });
  while (result.abandoned.length === 0) {
    waits.push(result.retry.afterMs);
    result = await attempt({ perform: limited, abandon: limited, body: result.retry.body });
  }
  expect(waits).toHaveLength(8);
  expect(waits.filter((wait, index) => wait <= waits[index - 1])).toEqual([]);
  const last = await attempt({ body: result.retry.body });
  expect(last).toMatchObject({ performed: 0, abandoned: ['GitHub said no'], retry: undefined });
});

test('does not run a job that keeps killing its process', async () => {
  const result = await attempt({ crashes: 4 });
  expect(result).toMatchObject({
    performed: 0,
    retry: undefined,
    abandoned: [expect.stringMatching(/stopped 4 times/)],
  });
});

test('publishes no failure for a job that was taken away', async () => {
  const taken = attempt({ perform: fault(FINAL), signal: AbortSignal.abort(new Error('taken')) });
  await expect(taken).rejects.toThrow('taken');
});
