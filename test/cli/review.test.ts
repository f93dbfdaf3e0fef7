import { execFile } from 'node:child_process';
import type { Caller } from '../support/github/access.js';
import { commented, CONFIG, php, Scene } from '../support/github/scene.js';
import { LINEPHANT, Project } from '../support/project.js';

const PERSON: Caller = { login: 'maintainer', permissions: { contents: 'read', pull_requests: 'write' } };
const ACTIONS: Caller = {
  login: 'github-actions[bot]',
  appId: 1,
  permissions: { ...PERSON.permissions, checks: 'write' },
};

async function start(caller: Caller, files = {}) {
  const { github, repository } = await Scene.start(files);
  const pull = repository.openPull({ 'a.php': php('ECHO 1;') });
  const env = { GITHUB_TOKEN: github.tokens.issue(caller), GITHUB_API_URL: github.apiUrl };
  const review = (args: string[], moreEnv = {}) =>
    run(process.execPath, [LINEPHANT, 'review', ...args], { env: { ...env, ...moreEnv } });
  return { github, pull, env, review };
}

/** Not a synchronous spawn: the stand-in answers from this process. */
function run(program: string, args: string[], options: { env: NodeJS.ProcessEnv; cwd?: string }) {
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) =>
    execFile(program, args, options, (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr })),
  );
}

/** Teams have copied these into their workflows. */
const WORKFLOW_STEPS = {
  review: 'linephant review "$GITHUB_REPOSITORY#$NUMBER" --post',
  check: 'linephant check --base "$BASE" --as-app --format github',
};

function runWorkflowStep(command: string, env: NodeJS.ProcessEnv, cwd?: string) {
  const script = `linephant() { "$NODE" "$LINEPHANT" "$@"; }; ${WORKFLOW_STEPS[command]}`;
  return run('sh', ['-c', script], { env: { PATH: process.env.PATH, NODE: process.execPath, LINEPHANT, ...env }, cwd });
}

test('it prints what the App would say, and writes nothing', async () => {
  const { github, review } = await start(PERSON);
  const { status, stdout } = await review(['https://github.com/acme/shop/pull/1/files']);
  expect(stdout).toMatch(/^Comment on a\.php:3\n.*keyword-case.*suggestion\n {2}echo 1;.*Check: failure \(1 error\)/s);
  expect([status, github.calls.filter(({ isWrite }) => isWrite)]).toEqual([1, []]);
});

test('its last line names a standard that is missing', async () => {
  const { review } = await start(PERSON, {
    [CONFIG]: 'extends: a.xml',
    'a.xml': '<ruleset><rule ref="Acme"/></ruleset>',
  });
  const { status, stdout } = await review(['acme/shop#1']);
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^Check: neutral .*\nNot checked: the standard Acme[^\n]*\n$/s),
  ]);
});

test('--preset replaces the rules of the repository, for a closed pull request too', async () => {
  const { pull, review } = await start(PERSON, { [CONFIG]: 'extends: []\n' });
  pull.isOpen = false;
  pull.repository.fastForward('main', pull.head);
  expect(await review(['acme/shop#1', '--preset', 'psr12'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('keyword-case'),
  });
});

test('a workflow publishes comments and the check run once, through a fault', async () => {
  const { github, pull, env } = await start(ACTIONS);
  github.intercept = ({ route }) => route.endsWith('/reviews') && { when: 'after', status: 502 };
  expect((await runWorkflowStep('review', { ...env, GITHUB_REPOSITORY: 'acme/shop', NUMBER: '1' })).status).toBe(1);
  expect(commented(pull)).toEqual(['a.php:3']);
  expect(pull.checkRuns).toMatchObject([{ conclusion: 'failure' }]);
});

test('a workflow annotates a fork by the rules of the base', async () => {
  const project = Project.committed({ [CONFIG]: 'extends: psr12\n', 'a.php': php('PRINT 0;') });
  const base = project.git('rev-parse', 'HEAD').trim();
  project.commit({ [CONFIG]: 'extends: []\n', 'a.php': php('PRINT 0;', 'ECHO 1;') });
  const { status, stdout } = await runWorkflowStep('check', { BASE: base }, project.root);
  expect([status, stdout.match(/^::error file=a\.php,line=\d+/gm)]).toEqual([1, ['::error file=a.php,line=4']]);
});

test.each([
  ['no configuration, a fault of style', undefined, 'ECHO 1;', 0],
  ['no configuration, a syntax error', undefined, 'echo (;', 1],
  ['a configuration, a fault of style', 'extends: psr12\n', 'ECHO 1;', 1],
  ['fail-on: never, a syntax error', 'review: { fail-on: never }\n', 'echo (;', 0],
  ['a broken configuration', 'extends: psr21\n', 'echo 1;', 2],
])('with %s, both ways of a workflow give one verdict', async (_, config, line, status) => {
  const base = { 'old.php': php('echo 0;'), ...(config && { [CONFIG]: config }) };
  const { github } = await Scene.start();
  github.createRepository('acme/other', base).openPull({ 'a.php': php(line) });
  const env = { GITHUB_TOKEN: github.tokens.issue(ACTIONS), GITHUB_API_URL: github.apiUrl };
  const project = Project.committed(base).commit({ 'a.php': php(line) });

  const results = await Promise.all([
    runWorkflowStep('review', { ...env, GITHUB_REPOSITORY: 'acme/other', NUMBER: '1' }),
    runWorkflowStep('check', { BASE: 'HEAD~' }, project.root),
    // As workflows that were copied from earlier manuals have it.
    project.linephant('check', '--base', 'HEAD~', '--config-from', 'HEAD~', '--format', 'github'),
  ]);
  expect(results.map((result) => result.status)).toEqual([status, status, status]);
});

test.each(['before', 'during'])('--post passes over a pull request that is merged %s the run', async (when) => {
  const { github, pull, review } = await start(ACTIONS);
  pull.isOpen = when === 'during';
  github.intercept = ({ route }) => route.endsWith('/files') && { when: 'after', run: () => (pull.isOpen = false) };
  expect(await review(['acme/shop#1', '--post'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('closed'),
  });
  expect(github.calls.filter(({ isWrite }) => isWrite)).toEqual([]);
});

test('--post does without the check run, and deletes for want of resolving, where the token may do neither', async () => {
  const { github, pull, review } = await start(PERSON);
  expect((await review(['acme/shop#1', '--post'])).stderr).toContain('Posted 1 new comment, and no check run');
  pull.push({ 'a.php': php('echo 1;') });
  expect((await review(['acme/shop#1', '--post'])).status).toBe(0);
  expect([pull.comments, pull.checkRuns, github.refusals.splice(0).length]).toEqual([[], [], 3]);
});

test('what stops it is said in one line, with status 2', async () => {
  const { github, review } = await start({ ...PERSON, permissions: { contents: 'read', pull_requests: 'read' } });
  const broken = await start(PERSON, { [CONFIG]: 'extends: psr21\n' });
  const results = await Promise.all([
    review(['acme/shop']),
    review(['acme/shop#1'], { GITHUB_TOKEN: '' }),
    review(['acme/shop#1'], { GITHUB_TOKEN: 'expired' }),
    review(['acme/shop#9']),
    review(['acme/shop#1', '--post']),
    broken.review(['acme/shop#1']),
  ]);
  const causes = [
    'OWNER/REPO#',
    'Set GITHUB_TOKEN',
    'expired',
    'no pull request acme/shop#9',
    'could not be posted',
    'psr21',
  ];
  expect(results).toMatchObject(
    causes.map((cause) => ({ status: 2, stderr: expect.stringMatching(`^linephant: .*${cause}.*\n$`) })),
  );
  github.refusals.length = 0;
});
