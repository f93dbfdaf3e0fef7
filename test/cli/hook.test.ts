import { chmodSync, existsSync, symlinkSync } from 'node:fs';
import { CONFIG, php, rules } from '../review/changes.js';
import { Project } from '../support/project.js';

const HOOK = '.git/hooks/pre-commit';
const legacy = () => Project.committed({ [CONFIG]: rules(), 'a.php': php('ECHO 1;') });

function commit(project: Project, ...lines: string[]) {
  project.write({ 'a.php': php(...lines) }).git('add', 'a.php');
  return project.run('git', ['commit', '--message=Work']);
}

function withScript(project: Project, path: string, text: string) {
  chmodSync(project.write({ [path]: text }).path(path), 0o755);
  return project;
}

test('new faults and syntax errors block a commit, and old faults do not', () => {
  const project = legacy();
  expect(project.linephant('hook', 'install').status).toBe(0);
  expect(commit(project, 'ECHO 1;', 'PRINT 2;')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('fix --staged'),
  });
  expect(commit(project, 'ECHO 1;', 'print (;').status).toBe(1);
  expect(commit(project, 'ECHO 11;', 'print 2;').status).toBe(0);
});

test('`commit --all` is checked by what it commits', () => {
  const project = legacy();
  project.linephant('hook', 'install');
  expect(project.write({ 'a.php': php('ECHO 1;', 'PRINT 2;') }).run('git', ['commit', '-am', 'Work']).status).toBe(1);
});

test('a shell hook is kept in place, even one that ends in exit, and a second install changes nothing', () => {
  const project = withScript(legacy(), HOOK, '#!/usr/bin/env bash\nset -eu\ntouch ran\nexit 0\n');
  project.linephant('hook', 'install');
  const installed = project.read(HOOK);
  project.linephant('hook', 'install');

  expect(project.read(HOOK)).toBe(installed);
  expect(commit(project, 'ECHO 1;', 'PRINT 2;').status).toBe(1);
  expect(commit(project, 'ECHO 2;').status).toBe(0);
  expect(existsSync(project.path('ran'))).toBe(true);
});

test('a linked hook is left unedited, and can still block', () => {
  const own = '#!/bin/sh\ntest ! -f stop\n';
  const project = withScript(legacy(), 'dev/hook', own);
  symlinkSync('../../dev/hook', project.path(HOOK));
  expect(project.linephant('hook', 'install').stdout).toContain('pre-commit.before-linephant');

  expect(project.read('dev/hook')).toBe(own);
  expect(commit(project, 'ECHO 1;', 'PRINT 2;').status).toBe(1);
  expect(commit(project, 'ECHO 2;').status).toBe(0);
  expect(commit(project.write({ stop: '' }), 'ECHO 3;').status).toBe(1);
});

test('honours core.hooksPath', () => {
  const project = legacy();
  project.git('config', 'core.hooksPath', 'my hooks');
  project.linephant('hook', 'install');
  expect(existsSync(project.path(HOOK))).toBe(false);
  expect(commit(project, 'ECHO 1;', 'PRINT 2;').status).toBe(1);
});

test('needs a repository', () => {
  expect(new Project().linephant('hook', 'install')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('git repository'),
  });
});

describe('uninstall', () => {
  test('removes a hook that install made, and says so if there is none', () => {
    const project = legacy();
    project.linephant('hook', 'install');
    expect(project.linephant('hook', 'uninstall')).toMatchObject({ status: 0, stdout: `Removed ${HOOK}.\n` });
    expect(existsSync(project.path(HOOK))).toBe(false);
    expect(project.linephant('hook', 'uninstall')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^No hook/),
    });
  });

  test.each([
    ['a shell hook', '#!/bin/bash\n# Größe\nexit 3\n'],
    ['a hook in another language', '#!/usr/bin/env node\nprocess.exit(3);\n'],
  ])('leaves %s as it was before', (_, own) => {
    const project = withScript(legacy(), HOOK, own);
    project.linephant('hook', 'install');
    project.linephant('hook', 'uninstall');
    expect([project.read(HOOK), existsSync(project.path(`${HOOK}.before-linephant`))]).toEqual([own, false]);
    expect(project.run(project.path(HOOK), []).status).toBe(3);
  });

  test('keeps lines that were added later, below a block of the first release', () => {
    const block =
      '# >>> linephant hook, version 1. To remove it, delete down to the closing mark.\nfalse\n# <<< linephant hook\n';
    const project = withScript(legacy(), HOOK, `#!/bin/sh\n${block}make test\n`);
    project.linephant('hook', 'uninstall');
    expect(project.read(HOOK)).toBe('#!/bin/sh\nmake test\n');
  });
});
