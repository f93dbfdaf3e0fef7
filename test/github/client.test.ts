import { inspect } from 'node:util';
import nock from 'nock';
import { createClient, type ApiCall, type ClientOptions } from '../../src/github/client.js';
import { classifyFailure } from '../../src/github/faults.js';
import { LateWrites } from '../../src/github/late-writes.js';
import { RateLimits } from '../../src/github/rate-limits.js';

const HOST = 'http://127.0.0.1:9';
const api = () => nock(HOST);
const client = (options: Partial<ClientOptions> = {}) =>
  createClient({ baseUrl: HOST, authorize: async (renew) => `token ${renew ? 'fresh' : 'secret'}`, ...options });
const failure = (call: Promise<unknown>) => call.then(() => 'no failure', classifyFailure);

beforeAll(() => nock.disableNetConnect());
afterEach(() => {
  const unused = nock.pendingMocks();
  nock.abortPendingRequests();
  nock.cleanAll();
  expect(unused).toEqual([]);
});
afterAll(() => nock.restore());

test('a read is tried again after a 5xx and after a dropped connection, and each call is counted', async () => {
  api().get('/x').reply(502).get('/x').replyWithError('socket hang up').get('/x').reply(200, { id: 1 });
  const calls: ApiCall[] = [];
  expect((await client({ onCall: (call) => calls.push(call) }).request('GET /x')).data).toEqual({ id: 1 });
  expect(calls).toEqual([502, 0, 200].map((status) => ({ method: 'GET', route: '/x', status })));
});

test('a read whose body broke off is tried again', async () => {
  api().get('/x').reply(200, '{"id":', { 'content-type': 'application/json' }).get('/x').reply(200, { id: 1 });
  expect((await client().request('GET /x')).data).toEqual({ id: 1 });
});

test('a write is sent once, and its error holds neither the request nor the token', async () => {
  api().post('/x').reply(502, '<html>Unicorn</html>');
  const error = await client()
    .request('POST /x', { body: 'source code' })
    .catch((error) => error);
  expect([error.message, classifyFailure(error)]).toEqual(['GitHub answered 502 to POST /x', { kind: 'transient' }]);
  expect(inspect(error, { depth: null })).not.toMatch(/source code|secret/);
});

test.each([
  [502, 'Bad Gateway', true],
  [422, 'An internal error occurred, please try again', false],
  [403, 'Forbidden', false],
])('after %i (%s), a write may still happen: %s', async (status, message, mayHappen) => {
  api().post('/x').reply(status, { message });
  const lateWrites = new LateWrites();
  await failure(client({ lateWrites }).request('POST /x'));
  expect(lateWrites.remainingMs > 0).toBe(mayHappen);
});

test('a call that gets no answer times out', async () => {
  api().post('/x').delay(30_000).reply(200, {});
  await expect(client({ timeoutMs: 500 }).request('POST /x')).rejects.toThrow('did not answer POST /x within 0.5 s');
});

test('a token is renewed once', async () => {
  api().post('/x').matchHeader('authorization', 'token secret').reply(401, {});
  api().post('/x').matchHeader('authorization', 'token fresh').reply(401, {});
  expect(await failure(client().request('POST /x'))).toEqual({ kind: 'transient' });
});

test.each([
  [403, { 'retry-after': '7' }, 'You have exceeded a secondary rate limit', 7000],
  [429, { 'retry-after': '7' }, 'Too many requests', 7000],
  [403, {}, 'You have exceeded a secondary rate limit', 60_000],
  [422, {}, 'was submitted too quickly', 60_000],
])('%i with %j asks for a pause', async (status, headers, message, afterMs) => {
  api().get('/x').reply(status, { message }, headers);
  expect(await failure(client().request('GET /x'))).toMatchObject({ kind: 'rate-limit', afterMs });
});

test('a spent allowance pauses every client that shares it until the reset', async () => {
  const reset = Math.round(Date.now() / 1000) + 3000;
  api()
    .get('/x')
    .reply(403, {}, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(reset) });
  const limits = new RateLimits();
  const pause = { kind: 'rate-limit', afterMs: expect.closeTo(3_000_000, -5) };
  expect(await failure(client({ limits }).request('GET /x'))).toMatchObject(pause);
  expect(await failure(client({ limits }).request('GET /y'))).toMatchObject(pause);
});

test('a refusal is final', async () => {
  api().get('/x').reply(403, { message: 'Repository was archived so is read-only' });
  expect(await failure(client().request('GET /x'))).toEqual({ kind: 'final' });
});

test.each([
  ['RATE_LIMITED', 'rate-limit'],
  ['FORBIDDEN', 'final'],
  [undefined, 'transient'],
])('the GraphQL error %s is %s', async (type, kind) => {
  api()
    .post('/graphql')
    .reply(200, { data: { a: null }, errors: [{ type, message: 'No' }] });
  expect(await failure(client().graphql('mutation { a }'))).toMatchObject({ kind });
});

test('a query with part of its data is asked again', async () => {
  api()
    .post('/graphql')
    .reply(200, { data: { a: null }, errors: [{ message: 'Timeout' }] });
  api()
    .post('/graphql')
    .reply(200, { data: { a: 1 } });
  expect(await client().graphql('query { a }')).toEqual({ a: 1 });
});

test('no call is made once the signal has aborted', async () => {
  const calls: ApiCall[] = [];
  const octokit = client({ signal: AbortSignal.abort(new Error('Handed over')), onCall: (call) => calls.push(call) });
  await expect(octokit.request('POST /x')).rejects.toThrow('Handed over');
  expect(calls).toEqual([]);
});
