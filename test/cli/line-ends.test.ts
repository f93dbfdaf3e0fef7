import { existsSync, readFileSync } from 'node:fs';
import { script } from '../support/lint.js';
import { LINEPHANT, Project } from '../support/project.js';

const crlf = (...lines) => script(...lines).replaceAll('\n', '\r\n');
const shell = (project, command) =>
  project.run('sh', ['-c', `linephant() { "$0" "$LINEPHANT" "$@"; }; ${command}`, process.execPath], { LINEPHANT });
const rulesIn = ({ stdout }) => JSON.parse(stdout).findings.map(({ path, rule }) => `${path} ${rule}`);

function checkout(how, files) {
  const project = Project.committed(how === 'autocrlf' ? {} : { '.gitattributes': `* ${how}\n` });
  if (how === 'autocrlf') project.git('config', 'core.autocrlf', 'true');
  return project.commit(files);
}

describe.each(['autocrlf', 'text=auto eol=crlf'])('under %s', (how) => {
  test('every way of checking sees LF', () => {
    const project = checkout(how, { 'a.php': crlf('$a = 1;') }).write({ 'new.php': crlf('$a = NULL;') });
    const results = ['check', 'check --base main', 'check --stdin-path new.php < new.php'].map((command) =>
      rulesIn(shell(project, `linephant ${command} --format json`)),
    );
    expect(results).toEqual(Array(3).fill(['new.php literal-case']));
    expect(project.linephant('baseline').stdout).toContain('lists 1 finding.');
    expect(project.linephant('init', '--print').stdout).not.toMatch(/line-endings/);
  });

  test.each([
    'linephant fix',
    'linephant fix --base HEAD',
    'git add a.php && linephant fix --staged && git diff --exit-code',
    'linephant fix --diff | git apply',
    'linephant fix --stdin-path a.php < a.php > out && mv out a.php',
  ])('`%s` keeps CRLF', (command) => {
    const project = checkout(how, { 'a.php': crlf('$a = 1;') }).write({ 'a.php': crlf('$a = 1;', 'f(NULL); g();') });
    expect([shell(project, command).status, project.read('a.php')]).toEqual([0, crlf('$a = 1;', 'f(null);', 'g();')]);
  });
});

test('a file that git stores with CRLF is reported, and fixed', () => {
  const project = Project.committed({ 'a.php': crlf('$a = 1;') });
  project.git('config', 'core.autocrlf', 'true');
  expect(rulesIn(project.linephant('check', '--format', 'json'))).toEqual(['a.php line-endings']);
  project.linephant('fix');
  expect(project.read('a.php')).toBe(script('$a = 1;'));
});

test('the number of git processes does not grow with the files', () => {
  const processes = (count) => {
    const files = Array.from({ length: count }, (_, index) => [`${index}.php`, crlf('$a = NULL;')]);
    const project = checkout('autocrlf', Object.fromEntries(files));
    project.run(process.execPath, [LINEPHANT, 'fix'], { GIT_TRACE: project.path('.git/trace') });
    return readFileSync(project.path('.git/trace'), 'utf8').match(/built-in: git/g).length;
  };
  expect(processes(20)).toBe(processes(2));
});

test('no filter program is run', () => {
  const project = checkout('text filter=spy', { 'a.php': crlf('$a = 1;') });
  project.write({ 'a.php': crlf('$a = 1;', '$b = NULL;') }).git('add', 'a.php');
  project.git('config', 'filter.spy.clean', 'touch .git/ran; cat');
  project.git('config', 'filter.spy.required', 'true');
  project.write({ 'a.php': project.read('a.php') });
  const { status } = shell(project, 'linephant check; linephant check --base HEAD; linephant fix --staged');
  expect([status, project.git('show', ':a.php'), existsSync(project.path('.git/ran'))]).toEqual([
    0,
    script('$a = 1;', '$b = null;'),
    false,
  ]);
});
