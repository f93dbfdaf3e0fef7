// Every call of a review is a place for a fault, before its effect and after. Each place gets a pull request of its
// own and all run at once, so one kill -9 hits them all and the test stays quick.
import fc from 'fast-check';
import { eventually } from '../support/eventually.js';
import { describeBothQueues } from '../support/queue-places.js';
import { Deployment, idle } from './deployment.js';

const SEED = Number(process.env.FAULT_SEED ?? 1);
const FAILURES = [
  { status: 500 },
  { status: 502, body: '<html>Bad Gateway</html>' },
  { drop: true },
  { status: 504, isLate: true },
  { status: 422, message: 'An internal error occurred, please try again.' },
  { status: 401, message: 'Bad credentials' },
  { status: 403, message: 'You have exceeded a secondary rate limit', headers: { 'retry-after': '1' } },
  { status: 429, headers: { 'retry-after': '1' } },
];
const ALL_AT_ONCE = { CONCURRENCY: '200', REDELIVERY_INTERVAL_MS: '0' };
/** A review shows as in progress either always or never, so that each makes the same calls. */
const [ALWAYS, NEVER] = ['0', '600000'];

/** All that the author of the pull request gets to see. */
function outcome({ comments, reviews, repository }) {
  return {
    reviews: reviews.length,
    comments: comments.map(({ path, line, body }) => ({ path, line, body })),
    checks: repository.checkRuns.map(({ status, conclusion, annotations }) => ({ status, conclusion, annotations })),
  };
}

describeBothQueues('a fault at any call', (freshPlace) => {
  let deployment, github;
  beforeEach(async () => void ({ github } = deployment = await Deployment.create(freshPlace())));
  afterEach(() => deployment.end());

  /** Reviews one pull request undisturbed, then opens one for each place of a fault, and sets `faultAt` on it. */
  async function prepare(app, faultAt) {
    const model = deployment.openPull();
    await github.deliver(model.event());
    await idle(app);
    const expected = outcome(model);
    expect(expected).toMatchObject({
      reviews: 1,
      comments: [{}, {}],
      checks: [{ conclusion: 'failure', annotations: [{}] }],
    });

    const places = github.calls.flatMap(({ index, method, route }) =>
      ['before', 'after'].map((when) => ({
        name: `${when} call ${index}, ${method} ${route}`,
        when,
        index,
        calls: 0,
        pull: deployment.openPull(),
      })),
    );
    github.intercept = ({ path }, body) => {
      const installation = Number(/(?:shop-|installations\/)(\d+)/.exec(path + JSON.stringify(body))?.[1]);
      const place = places.find(({ pull }) => pull.repository.installation === installation);
      if (place.calls++ !== place.index) return undefined;
      const { isLate, ...fault } = faultAt(places.indexOf(place), places.length);
      place.name += `: ${JSON.stringify(fault)}`;
      // GitHub checks the token first, so a 401 never follows an effect.
      const when = fault.status === 401 ? 'before' : place.when;
      return { when, ...fault, finishAfterMs: isLate && when === 'before' ? 90 : undefined };
    };
    for (const { pull } of places) expect(await github.deliver(pull.event())).toBe(200);

    const verify = () => {
      for (const { name, index, calls, pull } of places) {
        expect({ [name]: { hit: calls > index, ...outcome(pull) } }).toEqual({ [name]: { hit: true, ...expected } });
      }
      expect(github.refusals).toEqual([]);
    };
    return { count: places.length, verify };
  }

  test.each([ALWAYS, NEVER])(
    'a failed call changes nothing, with ANNOUNCE_AFTER_MS=%s',
    async (after) => {
      const app = await deployment.serve({ ...ALL_AT_ONCE, ANNOUNCE_AFTER_MS: after });
      const failureAt = (nth, numRuns) =>
        fc.sample(fc.constantFrom(...FAILURES), { seed: SEED, numRuns, unbiased: true })[nth];
      const { verify } = await prepare(app, failureAt);
      await idle(app);
      verify();
    },
    120_000,
  );

  test('nor does kill -9', async () => {
    const env = { ...ALL_AT_ONCE, ANNOUNCE_AFTER_MS: ALWAYS, LEASE_MS: '3000' };
    const first = await deployment.serve(env);
    let held = 0;
    const { count, verify } = await prepare(first, () => ({ run: () => (held++, first.exited), drop: true }));
    await eventually(() => expect(held).toBe(count));
    await first.kill();

    const second = await deployment.serve(env);
    await idle(second);
    verify();
    expect(second.logs).toContainEqual(expect.objectContaining({ crashes: 1 }));
  }, 120_000);
});
