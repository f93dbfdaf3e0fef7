import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { decodeHTML } from 'entities';
import { listen } from '../../src/server/listen.js';
import { AppProcess } from '../support/app-process.js';

const PEM = '-----BEGIN RSA PRIVATE KEY-----\nAAAA\n-----END RSA PRIVATE KEY-----\n';

let cwd, github, env;
beforeEach(async () => {
  cwd = mkdtempSync(join(tmpdir(), 'linephant-registration-'));
  github = createServer((request, response) => {
    const known = `${request.method} ${request.url}` === 'POST /api/v3/app-manifests/one-time-code/conversions';
    const app = { id: 42, pem: PEM, webhook_secret: 'hunter2', client_secret: 'unused', html_url: '/apps/linephant' };
    response.writeHead(known ? 201 : 404, { 'content-type': 'application/json' }).end(JSON.stringify(app));
  });
  const url = await listen(github, { host: '127.0.0.1', port: 0 }, '');
  env = { GHE_HOST: new URL(url).host, GHE_PROTOCOL: 'http' };
});
afterEach(async () => {
  await AppProcess.killAll();
  await once(github.close(), 'close');
  rmSync(cwd, { recursive: true, force: true });
});

const pageOf = async (app) => (await fetch(`${app.url}/probot`)).text();

/** What the form would send with each of its choices, and whether that one is selected. */
function choicesOn(page) {
  return Array.from(page.matchAll(/name="manifest" id="[\w-]+" value='([^']*)'( checked)?/g), ([, json, checked]) => ({
    manifest: JSON.parse(decodeHTML(json)),
    checked: !!checked,
  }));
}

const manifestOf = async (app) => choicesOn(await pageOf(app)).find(({ checked }) => checked).manifest;

test('registers a private App with the least permissions, and saves its credentials', async () => {
  copyFileSync('.env.example', join(cwd, '.env'));
  const app = await AppProcess.start({ cwd, env: { ...env, PUBLIC_URL: 'https://lint.example/' } });
  const manifest = await manifestOf(app);
  expect(manifest).toMatchObject({
    public: false,
    hook_attributes: { url: 'https://lint.example/api/github/webhooks' },
    redirect_url: `${app.url}/probot/setup`,
  });
  expect(manifest.default_permissions).toEqual({
    checks: 'write',
    contents: 'read',
    issues: 'read',
    merge_queues: 'read',
    metadata: 'read',
    pull_requests: 'write',
  });

  const back = await fetch(`${manifest.redirect_url}?code=one-time-code`, { redirect: 'manual' });
  expect(back.headers.get('location')).toBe('/apps/linephant/installations/new');
  expect(parseEnv(readFileSync(join(cwd, '.env'), 'utf8'))).toEqual({
    APP_ID: '42',
    PRIVATE_KEY: btoa(PEM),
    WEBHOOK_SECRET: 'hunter2',
  });
  expect(await app.stop()).toBe(0);
  expect(JSON.stringify(app.logs)).not.toMatch(/hunter2|one-time-code/);
});

test('offers Fix all for one more permission, and says what that allows', async () => {
  const more = { GH_ORG: 'acme', PUBLIC_URL: "https://lint.example/it's&amp;<b>" };
  const page = await pageOf(await AppProcess.start({ cwd, env: { ...env, ...more } }));
  const [{ manifest }, fixAll] = choicesOn(page);
  expect(manifest.url).toBe(more.PUBLIC_URL);
  expect(fixAll).toEqual({
    manifest: { ...manifest, default_permissions: { ...manifest.default_permissions, contents: 'write' } },
    checked: false,
  });
  expect(page).toContain(`action="http://${env.GHE_HOST}/organizations/acme/settings/apps/new"`);
  expect(page.replace(/\s+/g, ' ')).toMatch(/contents: write.*can push to/);
  expect(page).not.toContain('<b>');
});

test('takes the credentials of an App that exists', async () => {
  const app = await AppProcess.start({ cwd, env });
  const body = JSON.stringify({ appId: '7', pem: PEM, webhook_secret: 'hunter2' });
  expect((await fetch(`${app.url}/probot/import`, { method: 'POST', body })).status).toBe(200);
  expect(parseEnv(readFileSync(join(cwd, '.env'), 'utf8'))).toMatchObject({ APP_ID: '7', PRIVATE_KEY: btoa(PEM) });
});

test('a port that is in use is named', async () => {
  const app = new AppProcess({ cwd, env: { ...env, PORT: env.GHE_HOST.split(':')[1] } });
  expect([await app.exited, app.stderr]).toEqual([2, expect.stringContaining('(PORT): the port is in use')]);
});

test('stays on 127.0.0.1 whatever HOST says, and warns of a missing address', async () => {
  writeFileSync(join(cwd, '.env'), 'HOST=127.0.0.2\n');
  const app = await AppProcess.start({ cwd, env: { ...env, HOST: '127.0.0.2' } });
  expect(app.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect((await manifestOf(app)).hook_attributes.url).toBe('https://linephant.example/api/github/webhooks');
  await app.stop();
  expect(app.logs.at(-1).msg).toMatch(/^PUBLIC_URL is not set/);
});

test.each([
  ['in production', { NODE_ENV: 'production' }, /^linephant: APP_ID is not set/],
  ['with data residency', { GHE_HOST: '', GITHUB_API_URL: 'http://127.0.0.1:1' }, /register the App by hand/],
  ['with half the credentials', { APP_ID: '42' }, /^linephant: neither PRIVATE_KEY nor PRIVATE_KEY_PATH/],
])('is not offered %s', async (_, more, message) => {
  const app = new AppProcess({ cwd, env: { ...env, WEBHOOK_SECRET: 'secret', ...more } });
  expect(await app.exited).toBe(2);
  expect(app.stderr).toMatch(message);
});
