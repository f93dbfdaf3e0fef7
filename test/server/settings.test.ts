import { generateKeyPairSync } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { updateEnvFile, withEnvFile } from '../../src/server/env-file.js';
import { readRegistrationSettings, readSettings, readWebhookSettings } from '../../src/server/settings.js';

const pem = generateKeyPairSync('rsa', { modulusLength: 1024 }).privateKey.export({ type: 'pkcs1', format: 'pem' });
const valid = { APP_ID: '7', PRIVATE_KEY: pem, WEBHOOK_SECRET: 'secret' };
const readAll = (env) => [readSettings(env), readWebhookSettings(env), readRegistrationSettings(env)];

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'linephant-settings-'))));
afterEach(() => rmSync(folder, { recursive: true, force: true }));

test('credentials are enough, and an empty variable is an unset one', () => {
  const [settings, webhooks] = readAll({ ...valid, PORT: '', REDIS_URL: '', LOG_LEVEL: '', METRICS_PORT: '' });
  expect(settings).toMatchObject({ logLevel: 'info', metrics: undefined, queue: { redisUrl: undefined } });
  expect(webhooks).toMatchObject({ address: { host: 'localhost', port: 3000 }, proxyUrl: undefined });
});

test('the key may be plain, on one line, in base64 or in a file', () => {
  writeFileSync(join(folder, 'key'), pem);
  const forms = [
    { PRIVATE_KEY: pem.replaceAll('\n', '\\n') },
    { PRIVATE_KEY: btoa(pem) },
    { PRIVATE_KEY: '', PRIVATE_KEY_PATH: join(folder, 'key') },
  ];
  expect(forms.map((form) => readSettings({ ...valid, ...form }).credentials.privateKey)).toEqual([pem, pem, pem]);
});

test('GHE_HOST leads to the API of that server', () => {
  const { credentials } = readSettings({ ...valid, GHE_HOST: 'git.example.com:8443' });
  expect(credentials.baseUrl).toBe('https://git.example.com:8443/api/v3');
});

test.each([
  [{ APP_ID: '' }, /^APP_ID is not set/],
  [{ APP_ID: 'Iv1.abc' }, /^APP_ID must be a whole number, not "Iv1.abc"/],
  [{ WEBHOOK_SECRET: ' ' }, /^WEBHOOK_SECRET is not set/],
  [{ PRIVATE_KEY: 'hunter2' }, /^PRIVATE_KEY is not an RSA key/],
  [{ PRIVATE_KEY: pem.replace(/\n.{20}/, '\nhunter2') }, /^PRIVATE_KEY is not an RSA key/],
  [{ PRIVATE_KEY: '', PRIVATE_KEY_PATH: 'hunter2' }, /^PRIVATE_KEY_PATH does not name a readable/],
  [{ PORT: '70000' }, /^PORT must be a whole number from 0 to 65535/],
  [{ CONCURRENCY: '1e2' }, /^CONCURRENCY must be a whole number/],
  [{ LOG_LEVEL: 'loud' }, /^LOG_LEVEL must be one of info, /],
  [{ REDIS_URL: 'user:hunter2@cache' }, /^REDIS_URL must be a URL that starts with redis:\/\//],
  [{ GHE_HOST: 'https://git.example.com' }, /^GHE_HOST must be a host name/],
  [{ GHE_HOST: 'git.example.com', GHE_PROTOCOL: 'ssh' }, /^GHE_PROTOCOL must be one of https, http/],
  [{ PUBLIC_URL: 'example.com' }, /^PUBLIC_URL must be a URL/],
])('bad setting %# is named, and no secret is repeated', (env, message) => {
  expect(() => readAll({ ...valid, ...env })).toThrow(message);
  expect(() => readAll({ ...valid, ...env })).not.toThrow(/hunter2/);
});

test('the hosting page lists every variable that is read', () => {
  const names = new Set();
  const env = { ...valid, GHE_HOST: 'git.example.com', METRICS_PORT: '1' };
  readAll(new Proxy(env, { get: (target, name) => (names.add(name), target[name]) }));
  const page = readFileSync('docs/hosting.md', 'utf8');
  expect([...names].filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

describe('.env', () => {
  test('yields to the variables of the process', () => {
    writeFileSync(join(folder, '.env'), 'PORT=1\nHOST=a\n');
    expect(withEnvFile(join(folder, '.env'), { PORT: '2' })).toEqual({ PORT: '2', HOST: 'a' });
  });

  test.each(['utf8', 'utf16le'])('may come from Windows, in %s', (encoding) => {
    writeFileSync(join(folder, '.env'), '\uFEFFAPP_ID=7\r\nHOST=a\r\n', encoding);
    expect(withEnvFile(join(folder, '.env'), {})).toEqual({ APP_ID: '7', HOST: 'a' });
  });

  test.each(['  ', '\t', '  # a note', '# a=b', 'stray words'])('keeps the setting after the line %j', (line) => {
    writeFileSync(join(folder, '.env'), `APP_ID=7\n${line}\nHOST=a\n`);
    expect(withEnvFile(join(folder, '.env'), {})).toEqual({ APP_ID: '7', HOST: 'a' });
  });

  test('may have `export`, comments after values, and a key on several lines', () => {
    writeFileSync(join(folder, '.env'), `export PORT = 1 # local\nPRIVATE_KEY="${pem}"\n  HOST='a#b'\n`);
    expect(withEnvFile(join(folder, '.env'), {})).toEqual({ PORT: '1', PRIVATE_KEY: pem, HOST: 'a#b' });
  });

  test('is left alone when a value would not read back', () => {
    const path = join(folder, '.env');
    writeFileSync(path, 'PORT=1\n');
    expect(() => updateEnvFile(path, { WEBHOOK_SECRET: "'`\\n" })).toThrow(/^WEBHOOK_SECRET holds/);
    expect(readFileSync(path, 'utf8')).toBe('PORT=1\n');
  });

  test('is updated without losing its other lines, and made private', () => {
    const path = join(folder, '.env');
    writeFileSync(path, '# Mine\r\nAPP_ID=\r\nPORT=1');
    updateEnvFile(path, { APP_ID: '7', WEBHOOK_SECRET: `it's #1 "$x"` });
    expect(withEnvFile(path, {})).toEqual({ PORT: '1', APP_ID: '7', WEBHOOK_SECRET: `it's #1 "$x"` });
    expect(readFileSync(path, 'utf8')).toContain('# Mine');
    expect(statSync(path).mode & 0o777).toBe(0o600);
  });
});
