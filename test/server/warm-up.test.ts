import { eventually } from '../support/eventually.js';
import { Deployment } from './deployment.js';

const messagesOf = ({ logs }) => logs.map(({ msg }) => msg);
let deployment;
beforeEach(async () => void (deployment = await Deployment.create({})));
afterEach(() => deployment.end());

test('a server listens before it warms up, and reviews meanwhile', async () => {
  const app = await deployment.serve({ WARM_UP: 'true', REDELIVERY_INTERVAL_MS: '0' });
  const pull = deployment.openPull();
  await deployment.github.deliver(pull.event());
  await eventually(() => expect(messagesOf(app)).toContain('Warmed up'), 100_000);
  expect(messagesOf(app)).toEqual(['Listening', 'Queued', 'Reviewed', 'Done', 'Warmed up']);
  expect([pull.comments.length, pull.checkRuns]).toMatchObject([2, [{ conclusion: 'failure' }]]);
}, 120_000);

test('a server stops at once, and quietly, while it warms up', async () => {
  const app = await deployment.serve({ WARM_UP: 'true', REDELIVERY_INTERVAL_MS: '0' });
  expect([await app.stop(), app.stderr, messagesOf(app)]).toEqual([0, '', ['Listening', 'Stopping', 'Stopped']]);
});
