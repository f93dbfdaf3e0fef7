import { execFile } from 'node:child_process';
import { checkOf, commented, CONFIG, php, Scene } from '../support/github/scene.js';
import { describeWith } from '../support/programs.js';
import { LINEPHANT } from '../support/project.js';
import { ACME, acme, BANG, DEBUG, ruleset, WITH, withProgram } from './acme.js';

const ACTIONS = {
  login: 'github-actions[bot]',
  appId: 1,
  permissions: { contents: 'read', pull_requests: 'write', checks: 'write' },
} as const;
const OLD = ['dump($old);', 'echo ! $old;'];
const BASE = {
  [CONFIG]: 'extends: phpcs.xml\n',
  'phpcs.xml': ruleset('<rule ref="Generic.PHP.LowerCaseKeyword"/>'),
  'a.php': php(...OLD),
};

async function start(change, base = BASE) {
  const { github, repository } = await Scene.start({ ...ACME, ...base });
  const pull = repository.openPull(change);
  const checkout = acme(base);
  const token = github.tokens.issue(ACTIONS);
  const env = { PATH: process.env.PATH, GITHUB_TOKEN: token, GITHUB_API_URL: github.apiUrl };
  const args = [LINEPHANT, 'review', 'acme/shop#1', '--post', ...WITH];
  const review = () =>
    new Promise((resolve) =>
      execFile(process.execPath, args, { cwd: checkout.root, env }, (error, _, stderr) =>
        resolve({ status: error?.code ?? 0, stderr }),
      ),
    );
  return { pull, checkout, review };
}

const suggestionIn = ({ body }) => /```suggestion\n(.*)\n```/.exec(body)?.[1];

describeWith('phpcs')('a pull request on a project with a private sniff', () => {
  test('gets a comment for each new finding, none for the old, and only proven suggestions', async () => {
    const added = ['echo ! $fresh;', 'echo 1;', 'dump(2);', 'echo 3;', 'ECHO ! $both;'];
    const { pull, review } = await start({
      'a.php': php('echo 0;', 'dump($old, 1);', OLD[1], ...added),
      // The sniffs are those of the checkout.
      'tools/Acme/Sniffs/House/DebugSniff.php': '<?php // phpcs:ignoreFile\nexit(9);\n',
    });
    expect(await review()).toMatchObject({ status: 1 });
    expect(commented(pull).sort()).toEqual(['a.php:10', 'a.php:6', 'a.php:8']);
    const [spaced, debug, both] = pull.comments.toSorted((a, b) => a.line - b.line);
    expect([spaced, debug, both].map(suggestionIn)).toEqual(['echo !$fresh;', undefined, 'echo ! $both;']);
    expect(spaced.body).not.toContain('does not fix');
    expect(debug.body).toContain(`// linephant:ignore ${DEBUG}`);
    expect(both.body.split('does not fix this')[1]).toContain(BANG);
    expect(checkOf(pull)).toMatchObject({ conclusion: 'failure' });
    expect(JSON.stringify(checkOf(pull))).toMatch(/2 older findings were left alone.*1 of the 4 findings can be fixed/);

    await review();
    expect(pull.comments).toHaveLength(3);
  });
});

const ON_DRUPAL = { ...BASE, 'phpcs.xml': '<ruleset><rule ref="Drupal"/></ruleset>' };
const reporting = (messages: object[], path = 'b.php') =>
  `printf '%s' '${JSON.stringify({ totals: {}, files: { [path]: { messages } } })}'`;

test('a standard that phpcs checked leaves the check green', async () => {
  const { pull, checkout, review } = await start({ 'b.php': php('echo 1;') }, ON_DRUPAL);
  withProgram(checkout, reporting([]));
  expect(await review()).toMatchObject({ status: 0 });
  expect(checkOf(pull)).toMatchObject({ conclusion: 'success' });
  expect(JSON.stringify(checkOf(pull))).not.toContain('Drupal');
});

test('its words stay text in a comment, in a file that only it reads', async () => {
  const { pull, checkout, review } = await start({ 'b.info.yml': '# linephant: hello\nb: 2\nc: 3\n' }, ON_DRUPAL);
  const message = 'Ask @team <img src=x> [here](https://example.com)\n# Now';
  withProgram(checkout, reporting([{ message, source: 'A.B.C.D', type: 'ERROR', line: 3, column: 1 }], 'b.info.yml'));
  expect(await review()).toEqual({ status: 1, stderr: expect.stringMatching(/^linephant: Posted 1 new comment/) });
  expect(pull.comments[0].body).toMatch(/^Ask `@team` `<img` `src=x>` `\[here\]\(https:\/\/example.com\)` `#` Now/);
});

test('nothing is posted where phpcs fails', async () => {
  const { pull, checkout, review } = await start({ 'b.php': php('echo 1;') }, ON_DRUPAL);
  withProgram(checkout, 'echo Out of tea; exit 255');
  expect(await review()).toEqual({ status: 2, stderr: expect.stringContaining('Out of tea') });
  expect([pull.comments, pull.checkRuns]).toEqual([[], []]);
});
