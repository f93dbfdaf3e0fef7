import { execFile } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'yaml';
import { GitHubApp } from '../../src/github/app.js';
import { EVENTS, PERMISSIONS } from '../../src/server/app-access.js';
import { diagnose } from '../../src/server/doctor/index.js';
import { checkWebhook } from '../../src/server/doctor/webhook.js';
import { freePort } from '../../src/server/listen.js';
import { AppProcess } from '../support/app-process.js';
import { php, Scene } from '../support/github/scene.js';
import { LINEPHANT } from '../support/project.js';

const HOOK = 'https://lint.example/api/github/webhooks';
const SETTINGS = 'https://github.example/organizations/acme/settings/apps/linephant';

let github, repository, folder;
beforeEach(async () => {
  ({ github, repository } = await Scene.start());
  github.app.hook.url = HOOK;
  folder = mkdtempSync(join(tmpdir(), 'linephant-doctor-'));
});
afterEach(async () => {
  await AppProcess.killAll();
  rmSync(folder, { recursive: true, force: true });
});

/** Each subject's results, as lines. */
async function examine(env = {}) {
  const before = github.calls.length;
  const diagnosis = await diagnose({ ...github.env, DATA_DIR: folder, ...env });
  expect(github.calls.slice(before).filter(({ isWrite }) => isWrite)).toEqual([]);
  const lines = (results) => results.map(({ level, text }) => `${level}: ${text}`).join('\n');
  return Object.fromEntries(Object.entries(diagnosis).map(([subject, results]) => [subject, lines(results)]));
}

function command(env = {}) {
  const options = { cwd: folder, env: { PATH: process.env.PATH, ...env } };
  return new Promise((resolve) =>
    execFile(process.execPath, [LINEPHANT, 'doctor'], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

/** Puts deliveries into GitHub's log, the oldest first. */
function delivered(...attempts) {
  const { payload } = repository.openPull({ 'a.php': php() }).event('opened');
  for (const [guid, status, name = 'pull_request'] of attempts) {
    const event = { id: guid, name, payload };
    github.webhooks.log.push({
      id: BigInt(github.webhooks.log.length),
      event,
      at: new Date(),
      isRedelivery: false,
      status,
    });
  }
}

describe('the command', () => {
  test('passes a running App, with its settings from .env', async () => {
    const variables = Object.entries(github.env).map(([name, value]) => `${name}="${value}"\n`);
    writeFileSync(join(folder, '.env'), variables.join(''));
    github.app.hook = {};
    github.webhookUrl = (await AppProcess.start({ cwd: folder })).webhookUrl;
    await github.deliver(repository.openPull({ 'a.php': php() }).event('closed'));

    const { status, stdout, stderr } = await command();
    expect(stdout.match(/^ok +\w+/gm).map((line) => line.split(/ +/)[1])).toEqual(
      'settings key clock permissions events installations webhook deliveries queue'.split(' '),
    );
    expect([status, stderr, stdout.endsWith('\nNo problems.\n')]).toEqual([0, '', true]);
  });

  test('takes an App from before `/linephant check` with notes, and creates nothing', async () => {
    github.app.permissions.issues = undefined;
    github.app.events = ['check_run', 'check_suite', 'merge_group', 'pull_request'];
    const { status, stdout } = await command(github.env);
    expect(stdout).toMatch(/^note +events +.*`issue_comment`.*`\/linephant check`.*"Issue comment"/m);
    expect(stdout).toMatch(/^note +permissions +.*`issues: read`/m);
    expect([status, readdirSync(folder)]).toEqual([0, []]);
  });

  test('says what it could not check, within the width of the terminal', async () => {
    const { status, stdout } = await command({ COLUMNS: '70' });
    expect(stdout).toMatch(/^problem +settings +APP_ID is not set[^]*^problem +settings +WEBHOOK_SECRET is not set/m);
    expect([status, stdout.match(/^skipped/gm).length, stdout.match(/^ok|^.{71}/gm)]).toEqual([1, 8, null]);
  });

  test('prints no secret', async () => {
    github.app.hook.url = 'https://user:hunter2@lint.example/hunter2?token=hunter2';
    const { status, stdout, stderr } = await command({
      ...github.env,
      WEBHOOK_SECRET: 'hunter2',
      WEBHOOK_PROXY_URL: 'https://relay.example/hunter2',
      REDIS_URL: `redis://:hunter2@127.0.0.1:${await freePort()}`,
    });
    expect([status, stdout.match(/^problem +\w+/gm)]).toEqual([1, ['problem  webhook', 'problem  queue']]);
    expect(stdout + stderr).not.toMatch(/hunter2|PRIVATE KEY|eyJ/);
  });
});

describe('the key', () => {
  const otherKey = () =>
    generateKeyPairSync('rsa', { modulusLength: 1024 }).privateKey.export({ type: 'pkcs1', format: 'pem' });

  test.each([
    ['of another App', () => ({ PRIVATE_KEY: otherKey() })],
    ['with the wrong id', () => ({ APP_ID: '1' })],
  ])('%s is named, and the queue is still checked', async (_, env) => {
    const found = await examine(env());
    expect(found.key).toMatch(/^problem: .* does not accept this key for App \d+\. Compare APP_ID/);
    expect(Object.keys(found)).toEqual(['settings', 'key', 'queue']);
    github.refusals.length = 0;
  });

  test.each([
    [{ status: 404 }, /has no App 4711/],
    [{ status: 429 }, /Try again later/],
    [{ status: 200, body: {} }, /does not describe an App.*GHE_HOST/],
    [{ drop: true }, /did not answer.*can reach 127\.0\.0\.1/],
  ])('is not blamed for %j', async (fault, text) => {
    github.intercept = () => ({ when: 'before', ...fault });
    expect((await examine()).key).toMatch(text);
  });
});

test.each([
  [60_000, /^note: .* seconds behind/],
  [-3600_000, /^problem: .* 60 minutes ahead of/],
])("with GitHub's clock %i ms ahead, the clock is blamed and the key is not", async (aheadMs, text) => {
  github.clockAheadMs = aheadMs;
  expect(await examine()).toMatchObject({ key: expect.stringMatching(/^ok/), clock: expect.stringMatching(text) });
  github.refusals.length = 0;
});

describe('permissions and events', () => {
  test('all that app.yml asks for is checked', () => {
    const manifest = parse(readFileSync('app.yml', 'utf8'));
    const known = Object.fromEntries(PERMISSIONS.map(({ name, level }) => [name, level]));
    expect(known).toMatchObject(manifest.default_permissions);
    expect([...EVENTS.map(({ name }) => name), 'check_run', 'check_suite']).toEqual(
      expect.arrayContaining(manifest.default_events),
    );
  });

  test('each that is missing comes with where to set it', async () => {
    github.app.permissions = { checks: 'read', merge_queues: undefined };
    github.app.events = ['merge_group', 'issue_comment'];
    const { permissions, events } = await examine();
    expect(permissions).toContain(`set "Checks" to "Read and write" at ${SETTINGS}/permissions`);
    expect(permissions).toMatch(/^problem: .*`checks: write`.*\nproblem: .*`merge_queues: read`.*$/);
    expect(events).toMatch(/^problem: .*subscribe to "Pull request".*$/);
  });

  test.each([
    ['read', 'off'],
    ['write', 'on'],
  ])('with `contents: %s`, Fix all is %s', async (level, state) => {
    github.contents = level;
    expect((await examine()).permissions).toMatch(new RegExp(`^ok: .*Fix all is ${state}.*$`));
  });
});

describe('installations', () => {
  test('there must be one', async () => {
    github.repositories.clear();
    expect((await examine()).installations).toMatch(/^problem: .*\/apps\/linephant\/installations\/new$/);
  });

  test('those that are suspended or have not accepted a change are named', async () => {
    for (const [index, name] of ['late', 'paused'].entries())
      github.createRepository(`${name}/a`, {}, { installation: index + 2 });
    const { permissions } = github.app.toRest();
    github.contents = 'write';
    github.app.installations
      .set(1, { permissions })
      .set(2, { events: [] })
      .set(3, { suspended_at: new Date().toISOString() });
    expect((await examine()).installations.split('\n')).toEqual([
      'ok: The App is installed on 3 accounts: acme, late, paused.',
      expect.stringMatching(/^note: .*suspended on paused/),
      expect.stringMatching(/^problem: An owner of late .*reviews.*\/installations\/2$/),
      expect.stringMatching(/^note: An owner of acme .*Fix all/),
    ]);
  });

  test('a list that GitHub refuses is a problem, and the rest is checked', async () => {
    github.intercept = ({ route }) => route === '/app/installations' && { when: 'before', status: 403 };
    expect(await examine()).toMatchObject({
      installations: expect.stringMatching(/^problem: Could not be checked.*403/),
      webhook: `ok: GitHub delivers to ${HOOK}`,
    });
  });
});

describe('the webhook', () => {
  test.each([
    [{ url: '' }, {}, /^problem: .*no active webhook/],
    [{ url: 'https://linephant.example/api/github/webhooks' }, {}, /^problem: .*placeholder/],
    [{ url: 'https://lint.example/' }, {}, /^problem: .*does not end in \/api\/github\/webhooks/],
    [{}, { PUBLIC_URL: 'https://new.example' }, /^problem: .* to https:\/\/new\.example\/api\/github\/webhooks at/],
    [{ url: `${HOOK}/` }, { PUBLIC_URL: 'https://lint.example/' }, /^ok: .*$/],
    [{ url: 'https://relay.example/a' }, { WEBHOOK_PROXY_URL: 'https://relay.example/a' }, /^note: .*trials only\.$/],
    [{ secret: undefined }, {}, /^problem: .*no secret/m],
    [{ content_type: 'form' }, {}, /^problem: .*`json`/m],
    [{ insecure_ssl: '1' }, {}, /^note: .*SSL verification/m],
    [{ url: HOOK.replace('https', 'http') }, {}, /^note: .*unencrypted/m],
  ])('%j with %j', async (hook, env, text) => {
    Object.assign(github.app.hook, hook);
    expect((await examine(env)).webhook).toMatch(text);
    github.refusals.length = 0;
  });

  test.each([
    ['localhost:3000', 'https://git.example.com/api/v3', 'problem'],
    ['192.168.1.5', 'https://api.github.com', 'problem'],
    ['192.168.1.5', 'https://git.example.com/api/v3', 'ok'],
    ['10.example.com', 'https://api.github.com', 'ok'],
  ])('%s, as seen from %s, is %s', async (host, apiUrl, level) => {
    github.app.hook.url = `https://${host}/api/github/webhooks`;
    // The calls go to the stand-in. `apiUrl` only says which kind of GitHub to judge for.
    const { octokit } = new GitHubApp(github.appOptions);
    expect(await checkWebhook(octokit, { settingsPage: SETTINGS, apiUrl, delivers: false })).toMatchObject([{ level }]);
  });

  test('an odd path that works is only a note', async () => {
    github.app.hook.url = 'https://lint.example/rewritten';
    delivered(['a', 200]);
    expect((await examine()).webhook).toMatch(/^note: .*but deliveries arrive\.$/);
  });
});

describe('deliveries', () => {
  test("a server with another secret is told by GitHub's log", async () => {
    const env = { ...github.env, WEBHOOK_SECRET: 'other', REDELIVERY_INTERVAL_MS: '0' };
    github.webhookUrl = (await AppProcess.start({ env })).webhookUrl;
    await github.deliver(repository.openPull({ 'a.php': php() }).event('opened'));
    expect((await examine()).deliveries).toMatch(/^problem: .*400.*Make WEBHOOK_SECRET equal.*\/advanced/);
  });

  test.each([
    ['none', [], {}, /^note: .*untested/],
    ['no answer', [['a', 0]], {}, /^problem: .*reached from the internet/],
    ['a redirect', [['a', 301]], {}, /^problem: .*no redirect/],
    ['a wrong path', [['a', 404]], {}, /^problem: .*lead to \/api\/github\/webhooks/],
    ['a proxy with nothing behind it', [['a', 502]], {}, /^problem: .*HOST and PORT/],
    [
      'a broken queue',
      [
        ['a', 503],
        ['b', 200, 'star'],
      ],
      {},
      /^problem: .*write to its queue/,
    ],
    [
      'a failure that was made up for',
      [
        ['a', 502],
        ['a', 200],
      ],
      {},
      /^ok: .*$/,
    ],
    [
      'a missed event that asks for nothing',
      [
        ['a', 502, 'star'],
        ['b', 200],
      ],
      {},
      /^ok: .*$/,
    ],
    [
      'a missed event',
      [
        ['a', 502],
        ['a', 0],
        ['b', 200],
      ],
      {},
      /^ok: .*\nnote: .* 1 earlier event,/,
    ],
    [
      'the same, with no redelivery',
      [
        ['a', 502],
        ['b', 200],
      ],
      { REDELIVERY_INTERVAL_MS: '0' },
      /^problem: .*Redeliver/m,
    ],
  ])('%s', async (_, attempts, env, text) => {
    delivered(...attempts);
    expect((await examine(env)).deliveries).toMatch(text);
  });
});
