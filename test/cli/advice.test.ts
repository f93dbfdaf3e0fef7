import { chmodSync, writeFileSync } from 'node:fs';
import { CONFIG, php, rules } from '../review/changes.js';
import { LINEPHANT, Project } from '../support/project.js';

const ODD = "src/-it's $HOME.php";
const [OLD, FAULTY, FIXED] = [php('ECHO 1;'), php('ECHO 1;', 'PRINT 2;'), php('ECHO 1;', 'print 2;')];
const legacy = () => Project.committed({ [CONFIG]: rules(), 'old.php': OLD, [ODD]: OLD }).write({ [ODD]: FAULTY });

const shell = (project, command) =>
  project.run('sh', ['-c', `linephant() { "$0" "$LINEPHANT" "$@"; }; ${command}`, process.execPath], { LINEPHANT });

/** Runs a command, and then the one `fix` that it advises, as typed. */
function follow(project, command, folder = '.') {
  const advised = shell(project, `cd ${folder}; { ${command}; } 2>&1`).stdout.match(/(?<=`)linephant fix.*?(?=`)/g);
  expect(advised).toHaveLength(1);
  shell(project, `cd ${folder}; ${advised[0]}`);
  return [project.read('old.php'), project.read(ODD)];
}

test.each([
  ['git add .; git commit -m x', '.'],
  ['git commit -am x', '.'],
  ['git commit -am x', 'src'],
  ['git commit -m x -- *HOME.php', 'src'],
])('after a blocked `%s` in %s, the advice fixes the new fault and nothing else', (command, folder) => {
  const project = legacy();
  project.linephant('hook', 'install');
  const untracked = command.includes('add') ? {} : { 'untracked.php': OLD };
  expect(follow(project.write(untracked), command, folder)).toEqual([OLD, FIXED]);
  for (const path of Object.keys(untracked)) expect(project.read(path)).toBe(OLD);
  expect(shell(project, `cd ${folder}; ${command}`).status).toBe(0);
});

test('a refused `fix --staged` names a fix of that file alone', () => {
  const project = legacy();
  project.git('add', '.');
  project.write({ [ODD]: `${FAULTY}f();\n` });
  expect(follow(project, 'linephant fix --staged')).toEqual([OLD, `${FIXED}f();\n`]);
});

test('with nothing staged, it says so', () => {
  const project = legacy();
  expect(follow(project, 'linephant fix --staged')).toEqual([OLD, FIXED]);
  expect(project.commit().linephant('check', '--staged')).toMatchObject({
    status: 0,
    stderr: 'linephant: Nothing is staged.\n',
  });
});

test('the advice of a check with a baseline leaves what the baseline lists', () => {
  const project = legacy().write({ [ODD]: OLD });
  project.linephant('baseline');
  expect(follow(project.write({ [ODD]: FAULTY }), 'linephant check')).toEqual([OLD, FIXED]);
});

test('many paths are never cut short', () => {
  const names = Array.from({ length: 11 }, (_, index) => `${index}.php`);
  const project = new Project(Object.fromEntries(names.map((name) => [name, OLD])));
  expect(project.linephant('check', ...names.slice(1)).stdout).toContain(
    `\`linephant fix ${names.slice(1).join(' ')}\``,
  );
  expect(project.linephant('check', ...names).stdout).toContain('again with `fix` in place of `check`');
});

test('what `fix` leaves is listed by a check of the same files', () => {
  const project = new Project({ 'a b.php': php('if (') });
  expect(project.linephant('fix', '--preset', 'psr2', 'a b.php').stdout).toContain(
    "`linephant check --preset psr2 'a b.php'`",
  );
});

test.each(['git commit -am x', 'git commit -m x src'])('`fix --staged` in a hook leaves `%s` clean', (command) => {
  const hook = '.git/hooks/pre-commit';
  const project = legacy().write({ [hook]: `#!/bin/sh\n"${process.execPath}" "${LINEPHANT}" fix --staged\n` });
  chmodSync(project.path(hook), 0o755);
  shell(project, command);
  expect([project.git('status', '--short'), project.git('show', `HEAD:${ODD}`)]).toEqual(['', FIXED]);
});

(process.platform === 'linux' ? test : test.skip)('`fix --staged` says when a name is not UTF-8', () => {
  const project = Project.committed({});
  writeFileSync(Buffer.concat([Buffer.from(project.path('caf')), Buffer.from('\xE9.php', 'latin1')]), OLD);
  project.git('add', '.');
  expect(project.linephant('fix', '--staged')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not UTF-8'),
  });
});
