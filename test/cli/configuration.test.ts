import { php } from '../review/changes.js';
import { LINEPHANT, Project } from '../support/project.js';

const ruleset = (body: string) => `<ruleset name="Shop">${body}</ruleset>`;
const KEYWORDS = '<rule ref="Generic.PHP.LowerCaseKeyword"/>';
const GAP =
  "Not checked: the standard Acme, which is not supported. `--with phpcs` runs the project's own phpcs for the rest.";
const lastLine = (text: string) => text.trimEnd().split('\n').at(-1);
const runIn = (project: Project, folder: string, ...args: string[]) =>
  project.run('sh', ['-c', 'cd "$0" && exec "$@"', folder, process.execPath, LINEPHANT, ...args]);

test.each([[[]], [['--base', 'main']], [['--staged']]])('check %j names a missing standard', (flags) => {
  const project = Project.committed({ 'phpcs.xml': ruleset(`<rule ref="Acme"/><rule ref="Acme2.A.B"/>${KEYWORDS}`) });
  const check = (code: string, ...more: string[]) => {
    project.write({ 'a.php': php(code) }).git('add', 'a.php');
    return project.linephant('check', ...flags, ...more);
  };
  expect(check('echo  NULL ;')).toMatchObject({
    status: 0,
    stdout: `The supported rules found nothing in 1 file. ${GAP}\n`,
  });
  const failed = check('ECHO 1;');
  expect([failed.status, lastLine(failed.stdout)]).toEqual([1, `1 error in 1 file. ${GAP}`]);
  expect(JSON.parse(check('echo 1;', '--format', 'json').stdout).unsupported).toEqual(['Acme', 'Acme2.A.B']);
});

test("another tool's configuration is named", () => {
  const { stdout, stderr } = new Project({ 'ecs.php': php('return [];') }).linephant('check', '--format', 'json');
  expect([JSON.parse(stdout).unsupported, stderr]).toEqual([['ecs.php'], expect.stringContaining('ecs.php sets up')]);
});

test('a package that the root excludes is checked from within, or by name', () => {
  const project = Project.committed({
    'phpcs.xml': ruleset('<rule ref="PSR12"/><exclude-pattern>/lib/</exclude-pattern>'),
    'lib/phpcs.xml': ruleset(`<exclude-pattern>*/Old/*</exclude-pattern>${KEYWORDS}`),
  }).write({ 'lib/a.php': php('ECHO NULL;'), 'lib/Old/a.php': php('ECHO 1;') });
  expect(project.linephant('check')).toMatchObject({ status: 0, stderr: expect.stringContaining('excludes it') });
  for (const { stdout } of [
    runIn(project, 'lib', 'check'),
    runIn(project, 'lib', 'check', '--base', 'main'),
    project.linephant('check', 'lib'),
  ])
    expect(stdout).toContain('1 error in 1 file.');
});

test("a package's broken ruleset stops only its own files, and the run does not pass", () => {
  const project = new Project({ 'lib/phpcs.xml': '<ruleset>', 'lib/a.php': php('ECHO 1;'), 'a.php': php('ECHO 1;') });
  for (const command of ['baseline', 'fix', 'check'])
    expect(project.linephant(command)).toMatchObject({ status: 2, stderr: expect.stringContaining('lib/phpcs.xml:1') });
  expect([project.read('a.php'), project.read('lib/a.php')]).toEqual([php('echo 1;'), php('ECHO 1;')]);
});

test('a named file that is skipped gets its reason', () => {
  const files = { 'bin/console': php('ECHO 1;'), 'a.blade.php': '', 'b.php': '<?php // @generated\nECHO 1;' };
  const project = Project.committed({}).write(files);
  const { status, stderr } = project.linephant('check', ...Object.keys(files));
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/console: .*`include`.*blade.php: .*Blade.*b.php: .*@generated/s),
  ]);
  expect(project.linephant('check', '--base', 'main', 'bin/console').stderr).toContain('bin/console: Skipped.');
});
