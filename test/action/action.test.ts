// The step that builds is left to scripts/try-package.ts, since it needs the npm registry.
import { existsSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { ACME } from '../phpcs/acme.js';
import { READS, runSteps, stepsOf } from '../support/github/action-run.js';
import { commented, CONFIG, php, Scene } from '../support/github/scene.js';
import { describeWith } from '../support/programs.js';
import { Project } from '../support/project.js';

const steps = stepsOf('.');
const OLD = { 'a.php': php('PRINT 0;') };
const NEW = { 'a.php': php('PRINT 0;', 'ECHO 1;') };

async function start(files = OLD) {
  const { github, repository } = await Scene.start(files);
  const [temp, workspace] = [new Project(), new Project(files)];
  symlinkSync(resolve('.'), temp.path('linephant'));
  const job = { temp: temp.root, workspace: workspace.root };
  const run = (event, options = {}) => runSteps(steps.slice(1), job, github, event, options);
  const writes = () => github.calls.filter(({ isWrite }) => isWrite);
  return { github, repository, workspace, run, writes };
}

test('no expression is expanded inside a script', () => {
  expect(steps.filter(({ run }) => run.includes('${{'))).toEqual([]);
});

test('a pull request gets comments, a check run and a job summary, once', async () => {
  const { repository, run } = await start();
  const pull = repository.openPull(NEW);
  expect(await run(pull.event())).toMatchObject({
    status: 1,
    annotations: [],
    log: expect.stringContaining('a.php:4:1: error'),
    summary: expect.stringMatching(/^## linephant: 1 error\n[^]*`keyword-case` on line 4/),
  });
  await run(pull.event('reopened'));
  expect(commented(pull)).toEqual(['a.php:4']);
  expect(pull.checkRuns[0].conclusion).toBe('failure');
});

test.each([
  ['a fork', { fork: true }, 'contributor'],
  ['Dependabot', {}, 'dependabot[bot]'],
])('%s gets annotations by the rules of the base, and no write is tried', async (_, pullOptions, actor) => {
  const { repository, run, writes } = await start();
  const pull = repository.openPull({ ...NEW, [CONFIG]: 'extends: []\n' }, pullOptions);
  const { status, annotations, summary } = await run(pull.event(), { permissions: READS, actor });
  expect([status, annotations, writes()]).toEqual([1, ['a.php:4'], []]);
  expect(summary).not.toContain('permissions');
});

test.each([
  ['write', () => undefined],
  ['read pull requests', ({ route }) => route.includes('/pulls/') && { when: 'before', status: 403 }],
])('a token that may not %s gives the same verdict as annotations, with a hint', async (_, intercept) => {
  const { github, repository, run } = await start();
  github.intercept = intercept;
  expect(await run(repository.openPull(NEW).event(), { permissions: READS })).toMatchObject({
    status: 1,
    annotations: ['a.php:4'],
    summary: expect.stringContaining('`pull-requests: write`'),
  });
  github.refusals.length = 0;
});

test('after a later push, a job judges its own commit and posts nothing', async () => {
  const { repository, run, writes } = await start();
  const pull = repository.openPull(NEW);
  const event = pull.event();
  pull.push(OLD);
  expect([(await run(event)).annotations, writes()]).toEqual([['a.php:4'], []]);
});

test('a merge group is judged against its base', async () => {
  const { repository, run } = await start();
  expect(await run(repository.mergeGroup(NEW).event)).toMatchObject({ status: 1, annotations: ['a.php:4'] });
  expect(await run(repository.mergeGroup({ 'b.php': php('echo 1;') }).event)).toMatchObject({ status: 0 });
});

describe('a push', () => {
  test.each(['main', 'work'])('to %s answers for its own commits', async (branch) => {
    const { repository, run } = await start();
    const before = repository.commit({ 'b.php': php('ECHO 2;') }, branch).tip(branch);
    repository.commit(NEW, branch);
    expect(await run(repository.pushEvent(branch, before))).toMatchObject({ status: 1, annotations: ['a.php:4'] });
  });

  test('of a new branch is compared with the default branch', async () => {
    const { repository, run } = await start();
    expect((await run(repository.commit(NEW, 'work').pushEvent('work'))).annotations).toEqual(['a.php:4']);
  });

  test('after a rebase does not answer for what the default branch brought', async () => {
    const { repository, run } = await start();
    const before = repository.commit(NEW, 'work').tip('work');
    repository.fastForward('work', repository.commit({ 'b.php': php('ECHO 2;') }).tip('main'));
    expect((await run(repository.commit(NEW, 'work').pushEvent('work', before))).annotations).toEqual(['a.php:4']);
  });
});

test('a tag, a deleted branch and a closed pull request pass, and the summary says why', async () => {
  const { github, repository, run } = await start();
  const push = repository.pushEvent('main', repository.tip('main'));
  const pull = Object.assign(repository.openPull(NEW), { isOpen: false });
  const events = [
    { ...push, payload: { ...push.payload, ref: 'refs/tags/v1' } },
    { ...push, payload: { ...push.payload, after: '0'.repeat(40) } },
    pull.event('edited'),
  ];
  expect(await Promise.all(events.map((event) => run(event)))).toMatchObject(
    ['tag', 'deleted', 'closed'].map((word) => ({ status: 0, summary: expect.stringContaining(word) })),
  );
  expect(github.calls).toEqual([]);
});

test('an event without a change checks the whole checkout', async () => {
  const { repository, run } = await start();
  expect(await run(repository.event('workflow_dispatch', {}))).toMatchObject({ status: 1, annotations: ['a.php:3'] });
});

test('the preset replaces the configuration, and stays text', async () => {
  const { repository, workspace, run } = await start({ ...OLD, [CONFIG]: 'extends: []\n' });
  const { event } = repository.mergeGroup(NEW);
  expect((await run(event, { inputs: { preset: 'psr12' } })).status).toBe(1);
  expect(await run(event, { inputs: { preset: '"; touch ran; "$(touch ran)' } })).toMatchObject({
    status: 2,
    log: expect.stringContaining('There is no preset'),
  });
  expect(existsSync(workspace.path('ran'))).toBe(false);
});

test('when GitHub fails, so does the job, with the reason', async () => {
  const { github, repository, run } = await start();
  github.intercept = () => ({ when: 'before', status: 401 });
  expect(await run(repository.mergeGroup(NEW).event)).toMatchObject({
    status: 2,
    log: expect.stringMatching(/^::error::.*401/),
    summary: expect.stringContaining('could not finish'),
  });
});

describeWith('phpcs')('with: phpcs', () => {
  const inputs = { with: 'phpcs' };
  const base = { ...ACME, [CONFIG]: 'extends: phpcs.xml\n', 'a.php': php('dump(1);') };

  test("annotates a fork's new finding of a private sniff", async () => {
    const { repository, run } = await start(base);
    const event = repository.openPull({ 'a.php': php('dump(1);', 'dump(2);') }, { fork: true }).event();
    expect(await run(event, { inputs, permissions: READS })).toMatchObject({ status: 1, annotations: ['a.php:4'] });
  });

  test('is refused beside the token of pull_request_target', async () => {
    const { github, repository, run } = await start(base);
    const event = { ...repository.openPull(NEW, { fork: true }).event(), name: 'pull_request_target' };
    expect(await run(event, { inputs })).toMatchObject({ status: 2, log: expect.stringContaining('not safe') });
    expect(github.calls).toEqual([]);
  });
});
