import { setTimeout as sleep } from 'node:timers/promises';
import pino from 'pino';
import { openQueue } from '../../src/jobs/open-queue.js';
import { eventually } from '../support/eventually.js';
import { describeBothQueues } from '../support/queue-places.js';

const job = (body, fields = {}) => ({
  lane: 'pr-1',
  kind: 'review',
  happenedAt: 1,
  head: 'a',
  installation: 1,
  body,
  ...fields,
});
const emptied = (queue) => eventually(async () => expect(await queue.depth()).toEqual({ waiting: 0, running: 0 }));

function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
}

/** Works the queue and returns the growing list of attempts. */
function record(queue, handler: (attempt) => Promise<unknown> = async () => {}, concurrency = 1) {
  const attempts = [];
  queue.work((attempt) => (attempts.push({ ...attempt, at: Date.now() }), handler(attempt)), concurrency);
  return attempts;
}

const bodies = (attempts) => attempts.map(({ body }) => body);

describeBothQueues('the queue contract', (freshPlace) => {
  let place;
  let opened;

  async function open(leaseMs = 30_000) {
    const queue = await openQueue(place, { leaseMs, log: pino({ level: 'silent' }) });
    opened.add(queue);
    return queue;
  }

  function close(queue, graceMs) {
    opened.delete(queue);
    return queue.close(graceMs);
  }

  async function runAll(jobs) {
    const queue = await open();
    for (const each of jobs) await queue.add(each);
    const attempts = record(queue);
    await emptied(queue);
    await close(queue, 0);
    return bodies(attempts);
  }

  beforeEach(() => {
    place = freshPlace();
    opened = new Set();
  });
  afterEach(() => Promise.all([...opened].map((queue) => queue.close(0))));

  test('keeps jobs and notes for the next process, byte for byte', async () => {
    const body = '{"a":"ü \\" \\\\ / \\u0000 🐘","n":9007199254740993}';
    const first = await open();
    await first.add(job(body, { lane: 'o/r:#1 {x}' }));
    await first.writeNote('mark', '42');
    await close(first, 0);

    const second = await open();
    expect(await second.depth()).toEqual({ waiting: 1, running: 0 });
    expect([await second.readNote('mark'), await second.readNote('other')]).toEqual(['42', undefined]);
    const attempts = record(second);
    await emptied(second);
    expect(attempts).toMatchObject([{ body, failures: 0, crashes: 0 }]);
  });

  test('a newer job replaces a waiting one, in whichever order they arrive', async () => {
    const at = (second) => job(`head ${second}`, { happenedAt: 1_800_000_000_000 + second });
    expect(await runAll([at(1), at(3), at(2)])).toEqual(['head 3']);
  });

  test('equally old jobs collapse only when they have the same head, and all yield to a newer one', async () => {
    const tie = [job('first'), job('second'), job('other head', { head: 'b' })];
    expect(await runAll(tie)).toEqual(['second', 'other head']);
    expect(await runAll([...tie, job('newer', { happenedAt: 2, head: 'c' })])).toEqual(['newer']);
  });

  test('a job never replaces one of another kind or lane', async () => {
    const jobs = [job('fix', { kind: 'fix-all' }), job('review', { happenedAt: 2 }), job('other', { lane: 'pr-2' })];
    const ran = await runAll(jobs);
    expect(ran.filter((body) => body !== 'other')).toEqual(['fix', 'review']);
    expect(ran).toContain('other');
  });

  test('a job that has started is retried to its end before its successor runs', async () => {
    const queue = await open();
    const added = gate();
    const attempts = record(
      queue,
      async ({ body, failures }) => {
        await added.opened;
        return body === 'old' && failures === 0 ? { afterMs: 20, failed: true } : undefined;
      },
      4,
    );
    await queue.add(job('old'));
    await eventually(() => expect(attempts).toHaveLength(1));
    await queue.add(job('newer', { happenedAt: 2 }));
    await queue.add(job('newest', { happenedAt: 3 }));
    expect(await queue.depth()).toEqual({ waiting: 1, running: 1 });
    added.open();
    await emptied(queue);
    expect(bodies(attempts)).toEqual(['old', 'old', 'newest']);
  });

  test('two processes share the work, and never a lane', async () => {
    const queues = [await open(), await open()];
    const busy = new Set();
    const overlaps = [];
    const handler = async ({ body }) => {
      const [lane] = body.split(' ');
      if (busy.has(lane)) overlaps.push(body);
      busy.add(lane);
      await sleep(10);
      busy.delete(lane);
    };
    const attempts = queues.map((queue) => record(queue, handler, 3));
    const jobs = Array.from({ length: 60 }, (_, i) => job(`${i % 5} ${i}`, { lane: `pr-${i % 5}`, kind: `k${i}` }));
    await Promise.all(jobs.map((each, i) => queues[i % 2].add(each)));
    await emptied(queues[0]);
    expect(overlaps).toEqual([]);
    expect(bodies(attempts.flat()).sort()).toEqual(bodies(jobs).sort());
  });

  test('runs as many jobs at once as it is told, and no more', async () => {
    const queue = await open();
    const release = gate();
    const attempts = record(queue, () => release.opened, 2);
    for (const lane of ['a', 'b', 'c']) await queue.add(job(lane, { lane }));
    await eventually(() => expect(attempts).toHaveLength(2));
    await sleep(250);
    expect(await queue.depth()).toEqual({ waiting: 1, running: 2 });
    release.open();
    await emptied(queue);
  });

  test('installations take turns', async () => {
    const burst = (name, installation, count) =>
      Array.from({ length: count }, (_, i) => job(name, { installation, lane: `${name}${i}` }));
    const ran = await runAll([...burst('a', 1, 5), ...burst('b', 2, 2), ...burst('c', 3, 1)]);
    expect(ran.join('')).toBe('abcabaaa');
  });

  test('a latecomer joins the round being served, with no credit for the rounds it missed', async () => {
    const queue = await open();
    for (let i = 0; i < 8; i++) await queue.add(job(`a${i}`, { lane: `a${i}` }));
    const attempts = record(queue, async ({ body }) => {
      if (body !== 'a3') return;
      for (let i = 0; i < 3; i++) await queue.add(job(`b${i}`, { lane: `b${i}`, installation: 2 }));
    });
    await emptied(queue);
    expect(bodies(attempts).join(' ')).toBe('a0 a1 a2 a3 a4 b0 a5 b1 a6 b2 a7');
  });

  test('a retry waits as long as asked, lets other lanes pass, and counts only failures', async () => {
    const queue = await open();
    const retries = [
      { afterMs: 400, failed: false },
      { afterMs: 0, failed: true },
    ];
    await queue.add(job('slow'));
    await queue.add(job('other', { lane: 'pr-2' }));
    const attempts = record(queue, async ({ body }) => (body === 'slow' ? retries.shift() : undefined));
    await emptied(queue);
    const slow = attempts.filter(({ body }) => body === 'slow');
    expect(slow.map(({ failures, crashes }) => `${failures} ${crashes}`)).toEqual(['0 0', '0 0', '1 0']);
    expect(slow[1].at - slow[0].at).toBeGreaterThanOrEqual(399);
    expect(attempts.at(-1).body).toBe('slow');
  });

  test('a retry can change the body', async () => {
    const queue = await open();
    await queue.add(job('first'));
    const attempts = record(queue, async ({ body }) =>
      body === 'first' ? { afterMs: 0, body: 'second', failed: false } : undefined,
    );
    await emptied(queue);
    expect(bodies(attempts)).toEqual(['first', 'second']);
  });

  test('background jobs run last, in their order, and cost their installation no turn', async () => {
    const background = (name) => job(name, { lane: 'background', background: true });
    const live = (name, installation) => job(name, { lane: name, installation });
    const jobs = [background('x'), background('y'), live('a1', 1), live('b1', 2), live('a2', 1), live('b2', 2)];
    expect((await runAll(jobs)).join(' ')).toBe('a1 b1 a2 b2 x y');
  });

  describe('announcing', () => {
    const overdue = (body, fields = {}) => job(body, { announceAfterMs: 0, ...fields });

    function announce(queue, handler: () => Promise<unknown> = async () => {}) {
      const announced = [];
      queue.announce(({ body }) => (announced.push(body), handler()));
      return announced;
    }

    test('takes each job that has waited long enough once, while every worker is busy', async () => {
      const [queue, other] = [await open(), await open()];
      const release = gate();
      await queue.add(overdue('running', { lane: 'a' }));
      const attempts = record(queue, () => release.opened);
      await eventually(() => expect(attempts).toHaveLength(1));
      await queue.add(overdue('behind the same head', { lane: 'a' }));
      await queue.add(job('silent', { lane: 'b' }));
      await queue.add(overdue('young', { lane: 'c', announceAfterMs: 600_000 }));
      await queue.add(overdue('behind another head', { lane: 'a', head: 'b' }));
      await queue.add(overdue('old', { lane: 'd', announceAfterMs: 300 }));
      const announced = [announce(queue), announce(other)];
      await eventually(() => expect(announced.flat()).toContain('old'));
      expect(announced.flat().sort()).toEqual(['behind another head', 'old']);
      await close(other, 1000);
      release.open();
      await emptied(queue);
      expect(bodies(attempts.filter((each) => each.announced)).sort()).toEqual(['behind another head', 'old']);
    });

    test('keeps the job from starting meanwhile, and from being replaced', async () => {
      const queue = await open();
      const done = gate();
      const announced = announce(queue, () => done.opened);
      await queue.add(overdue('old'));
      await eventually(() => expect(announced).toEqual(['old']));
      await queue.add(job('new', { head: 'b', happenedAt: 2 }));
      await queue.add(job('other', { lane: 'pr-2' }));
      const attempts = record(queue);
      await eventually(() => expect(bodies(attempts)).toEqual(['other']));
      done.open();
      await emptied(queue);
      expect(bodies(attempts)).toEqual(['other', 'old', 'new']);
    });

    test('is tried again when asked', async () => {
      const queue = await open();
      const retries = [{ afterMs: 10, failed: true }];
      const announced = announce(queue, async () => retries.shift());
      await queue.add(overdue('x'));
      await eventually(() => expect(announced).toEqual(['x', 'x']));
    });

    test.each([
      [600_000, ['other']],
      [0, ['x', 'other']],
    ])('with holdMs: %s, a failure leaves %j to run', async (holdMs, expected) => {
      const first = await open();
      const announced = announce(first, async () => ({ afterMs: 600_000, failed: true, holdMs }));
      await first.add(overdue('x'));
      await eventually(() => expect(announced).toEqual(['x']));
      await close(first, 30_000);
      const second = await open();
      await second.add(job('other', { lane: 'pr-2' }));
      const attempts = record(second);
      await eventually(() => expect(bodies(attempts)).toContain('other'));
      expect(bodies(attempts)).toEqual(expected);
    });
  });

  test('a handler that throws does not lose its job', async () => {
    const queue = await open(500);
    await queue.add(job('x'));
    const attempts = record(queue, async ({ failures }) => {
      if (failures === 0) throw new Error('bug');
    });
    await emptied(queue);
    expect(attempts.at(-1)).toMatchObject({ body: 'x', failures: 1 });
  });

  test('a job that outlasts its lease stays with a process that is alive', async () => {
    const [first, second] = [await open(1500), await open(1500)];
    const attempts = record(first, () => sleep(2500));
    await first.add(job('long'));
    await eventually(() => expect(attempts).toHaveLength(1));
    const stolen = record(second);
    await emptied(first);
    expect([attempts.length, stolen.length]).toEqual([1, 0]);
  });

  test('closing lets running jobs end and starts no others', async () => {
    const queue = await open();
    const release = gate();
    await queue.add(job('running'));
    await queue.add(job('waiting', { lane: 'pr-2' }));
    const attempts = record(queue, () => release.opened);
    await eventually(() => expect(attempts).toHaveLength(1));
    const closed = close(queue, 30_000);
    await sleep(50);
    release.open();
    await closed;
    expect(attempts.map(({ signal }) => signal.aborted)).toEqual([false]);
    expect(await runAll([])).toEqual(['waiting']);
  });

  test('closing hands back a job that takes too long, with no mark against it', async () => {
    const first = await open(600_000);
    await first.add(job('stuck'));
    const before = record(first, () => gate().opened);
    await eventually(() => expect(before).toHaveLength(1));
    await close(first, 10);
    expect(before[0].signal.aborted).toBe(true);

    const second = await open();
    const after = record(second);
    await emptied(second);
    expect(after).toMatchObject([{ body: 'stuck', failures: 0, crashes: 0 }]);
  });

  test('refuses a job that it cannot store', async () => {
    const queue = await open();
    await close(queue, 0);
    await expect(queue.add(job('late'))).rejects.toThrow();
  });
});
