import { chmodSync } from 'node:fs';
import { CONFIG, php, rules } from '../review/changes.js';
import { LINEPHANT, Project } from '../support/project.js';

const STEPS = Array.from({ length: 16 }, (_, index) => `step${index}();`);
const withLines = (lines) => php(...Object.assign([...STEPS], lines));

/** `topic` is checked out. It, `main` and `third` each add a fault to one file. */
function branches() {
  const project = Project.committed({ [CONFIG]: rules(), 'a.php': withLines({}) });
  project.git('branch', 'topic');
  project.git('checkout', '-b', 'third');
  project.commit({ 'a.php': withLines({ 8: 'ECHO $third;' }) }).git('checkout', 'main');
  project.commit({ 'a.php': withLines({ 15: 'ECHO $main;' }), 'm.php': php('ECHO 1;') }).git('checkout', 'topic');
  return project.commit({ 'a.php': withLines({ 0: 'ECHO $topic;' }) });
}

function reported(project, args, folder = '.') {
  const command = `cd ${folder} && "$0" "$1" check --format json ${args}`;
  const { stdout } = project.run('sh', ['-c', command, process.execPath, LINEPHANT]);
  return JSON.parse(stdout).findings.map(({ path, line }) => `${path}:${line}`);
}

test('the hook lets a merge through whose findings all come from its parents', () => {
  const project = branches();
  project.linephant('hook', 'install');
  project.git('merge', '--no-commit', 'main');
  expect(project.run('git', ['commit', '--no-edit']).status).toBe(0);
});

test('only a fault that the merge itself adds is reported and fixed', () => {
  const project = branches();
  project.git('merge', '--no-commit', 'main');
  project.write({ 'a.php': withLines({ 0: 'ECHO $topic;', 4: 'ECHO $main;', 15: 'ECHO $main;' }) }).git('add', 'a.php');

  expect([reported(project, '--staged'), reported(project, '--base HEAD')]).toEqual([['a.php:7'], ['a.php:7']]);
  project.linephant('fix', '--staged');
  expect(project.read('a.php')).toBe(withLines({ 0: 'ECHO $topic;', 4: 'echo $main;', 15: 'ECHO $main;' }));
});

test('--base says during a merge what it says after it', () => {
  const project = branches();
  project.git('merge', '--no-commit', 'main');
  expect(project.linephant('fix', '--diff', '--base', 'main').stdout.match(/^\+.*/gm)).toEqual([
    '+++ b/a.php',
    '+echo $topic;',
  ]);
  expect([reported(project, '--base main'), reported(project.commit(), '--base main')]).toEqual([
    ['a.php:3'],
    ['a.php:3'],
  ]);
});

test('an octopus merge in a linked work tree knows all of its parents', () => {
  const project = branches();
  project.git('worktree', 'add', '-b', 'linked', 'linked');
  project.git('-C', 'linked', 'merge', '--no-commit', 'main', 'third');
  expect(project.read('linked/a.php').match(/ECHO/g)).toHaveLength(3);
  expect(reported(project, '--staged', 'linked')).toEqual([]);
});

test('a pre-merge-commit hook knows the other parent', () => {
  const hook = '.git/hooks/pre-merge-commit';
  const project = branches().write({ [hook]: `#!/bin/sh\n"${process.execPath}" "${LINEPHANT}" check --staged\n` });
  chmodSync(project.path(hook), 0o755);
  expect(project.run('git', ['merge', '--no-edit', 'main'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('No findings in 1 file'),
  });
});

test("a file with the other parent's syntax error does not pass as checked", () => {
  const project = branches();
  project.git('checkout', 'main');
  project.commit({ 'a.php': withLines({ 15: 'echo (;' }) }).git('checkout', 'topic');
  project.git('merge', '--no-commit', 'main');
  expect(project.linephant('check', '--staged')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('older syntax error'),
  });
});
