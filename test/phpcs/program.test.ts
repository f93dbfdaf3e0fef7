// With small scripts in the place of phpcs.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { withoutSecrets } from '../../src/phpcs/environment.js';
import { readReport } from '../../src/phpcs/report.js';
import { eventually } from '../support/eventually.js';
import { LINEPHANT, Project } from '../support/project.js';
import { run, WITH, withProgram } from './acme.js';

const FILES = { 'phpcs.xml': '<ruleset><rule ref="Drupal"/></ruleset>', 'a.php': '<?php\n\necho 1;\n' };
const FOUND = { message: 'No.', source: 'Drupal.A.B.Found', type: 'ERROR', line: 3, column: 1 };
const json = (messages: object[], more = {}) =>
  JSON.stringify({ totals: {}, files: { 'a.php': { messages, ...more } } });
const printing = (text: string) => `printf '%s' '${text}'`;
const fake = (script: string, files = {}) => withProgram(new Project({ ...FILES, ...files }), script);
const HANG = 'echo Thinking; sleep 60 & echo $! > child; wait';

function isRunning(project: Project) {
  const state = spawnSync('ps', ['-o', 'stat=', '-p', project.read('child').trim()], { encoding: 'utf8' }).stdout;
  return /^\s*[^Z\s]/.test(state);
}

describe('reading its answer', () => {
  const read = (stdout: string, status = 0) => readReport({ status, stdout, stderr: '' }).get('a.php');

  test.each([0, 1, 2, 3])('notices may stand around the report, under status %d', (status) => {
    const output = `PHP Deprecated: {x} in y.php\n${json([FOUND])}\nTime: {1}ms\n`;
    expect(read(output, status).findings).toMatchObject([{ code: FOUND.source, line: 3 }]);
  });

  test.each([
    ['nothing', '', 0],
    ['garbage', 'Out of {tea}', 0],
    ['half a report', json([FOUND]).slice(0, -9), 1],
    ['another shape', '{"totals":{},"files":{"a.php":{"messages":[{}]}}}', 1],
    ['a status without findings', json([]), 2],
    ['a crash after the report', json([FOUND]), 255],
  ])('%s is a failure', (_, output, status) => {
    expect(() => read(output, status)).toThrow(/^phpcs (failed|printed no report)/);
  });

  test('findings that it counts and does not state are a failure of that file', () => {
    expect(read(json([], { errors: 2 }), 1).failure).toMatch(/counted 2/);
  });
});

test.each([
  ['crashes', 'echo "Out of tea" >&2; exit 255', /status 255\. It said:\n {2}\| Out of tea/],
  ['is killed', 'kill -9 $$', /was ended by SIGKILL/],
  ['leaves a file out', printing('{"totals":{},"files":{}}'), /a\.php: phpcs was given this file, and left it out/],
])('a phpcs that %s ends in status 2', (_, script, words) => {
  expect(run(fake(script), ['check', ...WITH])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(words),
  });
});

test('a missing program, ruleset or name is told', () => {
  const project = new Project(FILES);
  const outcomes = [run(project, ['check', ...WITH], { PATH: '' }), run(project, ['check', '--with', 'sh'])];
  rmSync(project.path('phpcs.xml'));
  expect([...outcomes, run(project, ['check', ...WITH])]).toMatchObject(
    [/composer install/, /takes only `phpcs`/, /needs a ruleset/].map((words) => ({
      status: 2,
      stderr: expect.stringMatching(words),
    })),
  );
});

test('one that hangs is stopped with all that it started', () => {
  const project = fake(HANG);
  const { status, stderr } = run(project, ['check', ...WITH], { LINEPHANT_PHPCS_TIMEOUT: '0.5' });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/did not finish in 0.5 s.*Thinking/s)]);
  expect(isRunning(project)).toBe(false);
});

test('an interrupt stops it too, and removes the copies', async () => {
  const [project, scratch] = [fake(HANG), new Project()];
  const env = { ...process.env, TMPDIR: scratch.root };
  const child = spawn(process.execPath, [LINEPHANT, 'check', ...WITH], { cwd: project.root, env });
  await eventually(() => expect(project.read('child')).toMatch(/\d/));
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect([isRunning(project), readdirSync(scratch.root)]).toEqual([false, []]);
});

test('it gets no secret, under any name', () => {
  const secrets = {
    GITHUB_TOKEN: 'token-of-the-workflow',
    ...Object.fromEntries(
      'GH_TOKEN GH_ENTERPRISE_TOKEN INPUT_GITHUB-TOKEN INPUT_X ACTIONS_RUNTIME_TOKEN ACTIONS_ID_TOKEN_REQUEST_URL GITHUB_ENV PRIVATE_KEY PRIVATE_KEY_PATH WEBHOOK_SECRET REDIS_URL COMPOSER_AUTH GIT_CONFIG_VALUE_0 MY_PAT'
        .split(' ')
        .map((name) => [name, 'x']),
    ),
    HEADER: 'Bearer token-of-the-workflow',
    OTHER: `ghp_${'a'.repeat(36)}`,
    REMOTE: 'https://me:pass@example.com',
  };
  const kept = { PATH: '/bin', HOME: '/home/me', PHP_INI_SCAN_DIR: '/etc/php', CI: 'true' };
  expect(withoutSecrets({ ...secrets, ...kept })).toEqual(kept);
});

test('one process takes all files as arguments, and only the flag starts it', () => {
  const many = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`$(x) ${index}.php`, '<?php\n']));
  const project = fake('echo "$# [$GITHUB_TOKEN]" >> calls', many);
  const { stdout, stderr } = run(project, ['check']);
  expect([stdout, stderr]).toEqual(Array(2).fill(expect.stringContaining('`--with phpcs`')));
  expect(existsSync(project.path('calls'))).toBe(false);
  run(project, ['check', ...WITH], { GITHUB_TOKEN: 'x' });
  expect(project.read('calls')).toBe('39 []\n');
});

test('its words stay text in every format', () => {
  const odd = { ...FOUND, source: 'A.B.C."<x>,::', message: '<b> & "\n::error::x \u001b[1m' };
  const project = fake(printing(json([odd])));
  const output = (format: string) => run(project, ['check', ...WITH, '--format', format]).stdout;
  expect(output('github').match(/^::.*/gm)).toEqual([
    '::error file=a.php,line=3,col=1,endColumn=5,title=A.B.C.__x____::<b> & "%0A::error::x \uFFFD[1m',
  ]);
  for (const format of ['checkstyle', 'junit']) expect(output(format)).toContain('"&#60;b&#62; &#38; &#34;&#10;::');
  expect(JSON.parse(output('sarif')).runs[0].tool.driver.rules[0].shortDescription.text).toMatch(/own PHP_CodeSniffer/);
});

test('the baseline holds its findings, and keeps them in runs without it', () => {
  const project = fake('cat answer', { answer: json([FOUND]) });
  const check = () => run(project, ['check', ...WITH, '--cache-file', 'cache']);
  run(project, ['baseline', ...WITH]);
  const written = project.read('linephant-baseline.json');
  expect(JSON.parse(written)).toMatchObject({ version: 1, findings: [{ path: 'a.php', rule: FOUND.source }] });
  for (const more of [[], ['--prune']]) run(project, ['baseline', ...more]);
  expect(project.read('linephant-baseline.json')).toBe(written);
  expect(check()).toMatchObject({
    status: 0,
    stdout: 'No findings in 1 file. Left alone: 1 old finding.\n',
    stderr: '',
  });

  project.write({ answer: json([{ ...FOUND, source: 'Drupal.A.B.Other' }]) });
  expect(check().status).toBe(1);
  expect(run(project, ['baseline', '--prune', ...WITH]).stdout).toMatch(/^Removed 1 finding/);
});
