import { readFileSync, writeFileSync } from 'node:fs';
import { Progress } from '../../src/cli/progress.js';
import { script } from '../support/lint.js';
import { LINEPHANT, Project } from '../support/project.js';

const LOUD = script('$a = NULL;');
const CLEAN = script('$a = null;');
const json = (project, ...args) => JSON.parse(project.linephant('check', '--format', 'json', ...args).stdout);

test('shows the line with the place marked, and names the command that mends it', () => {
  expect(new Project({ 'src/a b.php': LOUD, 'c.php': CLEAN }).linephant('check', 'src/a b.php', 'c.php')).toMatchObject(
    {
      status: 1,
      stderr: '',
      stdout: expect.stringMatching(
        /^src\/a b.php:3:6: error: .* \[literal-case\]\n {5}3 \| \$a = NULL;\n {7}\| {6}\^{4}\n\n1 error in 2 files.\nRun `linephant fix 'src\/a b.php' c.php`/,
      ),
    },
  );
});

test('a file that does not parse gets one finding, and the others are still checked', () => {
  const { files, findings } = json(new Project({ 'a.php': script('$a = NULL', '$b = NULL;'), 'b.php': LOUD }));
  expect([files, findings.map(({ path, line, rule }) => `${path}:${line} ${rule}`)]).toEqual([
    2,
    ['a.php:4 syntax', 'b.php:3 literal-case'],
  ]);
});

test.each([
  ['error', 0],
  ['warning', 1],
  ['never', 0],
])('a warning under fail-on: %s exits with %i', (failOn, status) => {
  const config = `rules: { literal-case: warning }\nreview: { fail-on: ${failOn} }`;
  expect(new Project({ '.github/linephant.yml': config, 'a.php': LOUD }).linephant('check').status).toBe(status);
});

test.each([
  [['check', 'nowhere'], /No file matches nowhere/],
  [['chek'], /Did you mean `check`/],
  [['check', '--formt', 'json'], /Did you mean `--format`/],
  [['check', '--format', 'jsn'], /Did you mean `json`/],
  [['check', '--standard=PSR12'], /Did you mean `--preset`/],
  [['check', '--report=summary'], /Did you mean `--format`/],
  [['fix', '--config', 'x.yml'], /read from \.github\/linephant\.yml/],
  [['check', '--fix'], /Use `linephant fix`/],
  [['check', '--dry-run'], /`linephant fix --diff`/],
  [['fix', '--dry-run'], /Did you mean `--diff`/],
  [['init', '--dry-run'], /Did you mean `--print`/],
  [['check', '--as-app'], /needs `--base`/],
  [['check', '--preset'], /needs a value/],
  [['check', '--preset', 'psr13'], /no preset `psr13`/],
  [['check', '--staged', '--base', 'main'], /cannot be used together/],
  [['explain', 'else-if'], /Did you mean `elseif`/],
])('%j exits with 2 and one plain line', (args, message) => {
  const { status, stdout, stderr } = new Project({ 'a.php': CLEAN }).linephant(...args);
  expect({ status, stdout, lines: stderr.split('\n').length }).toEqual({ status: 2, stdout: '', lines: 2 });
  expect(stderr).toMatch(message);
});

test('--base and --staged report only what is new, by the configuration that --config-from names', () => {
  const project = Project.committed({ 'é ü.php': LOUD }).write({ 'é ü.php': `${LOUD}$b = TRUE;\n` });
  const lines = (...args) => json(project, ...args).findings.map(({ path, line }) => `${path}:${line}`);
  expect([lines('--base', 'main'), lines('--staged')]).toEqual([['é ü.php:4'], []]);
  project.write({ '.github/linephant.yml': 'rules: { literal-case: off }' });
  expect([lines('--base', 'main'), lines('--base', 'main', '--config-from', 'main')]).toEqual([[], ['é ü.php:4']]);
});

test('reads standard input under the rules of --stdin-path', () => {
  const project = new Project({ 'input.txt': LOUD, '.github/linephant.yml': 'ignore: cache' });
  const piped = (path) =>
    project.run('sh', ['-c', '"$0" "$1" check --stdin-path "$2" < input.txt', process.execPath, LINEPHANT, path]);
  expect(piped('src/new.php')).toMatchObject({ status: 1, stdout: expect.stringContaining('src/new.php:3:6') });
  expect(piped('cache/new.php').status).toBe(0);
});

test('a closed pipe is no crash, and no pass', () => {
  const project = new Project({ 'a.php': script(...Array(5000).fill('$a = NULL;')) });
  const { stdout, stderr } = project.run('sh', [
    '-c',
    '{ "$0" "$1" check; echo $? >&2; } | head -1',
    process.execPath,
    LINEPHANT,
  ]);
  expect([stdout.split('\n').length, stderr]).toEqual([2, '1\n']);
});

const TERMINAL = `require('fs').Stats.prototype.isSocket = () => false; process.stdout.isTTY = true;`;

test('colours only a terminal, unless NO_COLOR is set, and prints no control character of the code', () => {
  const project = new Project({ 'a.php': script("f(NULL, '\x1b[2J');"), 'tty.cjs': TERMINAL });
  const onTerminal = (NO_COLOR) =>
    project.run(process.execPath, ['-r', './tty.cjs', LINEPHANT, 'check'], { NO_COLOR, TERM: 'xterm' }).stdout;
  expect(
    [project.linephant('check').stdout, onTerminal('1'), onTerminal('')].map((text) => text.includes('\x1b')),
  ).toEqual([false, false, true]);
});

test('--timing gives the cost of each rule', () => {
  expect(new Project({ 'a.php': LOUD }).linephant('check', '--timing').stderr).toMatch(
    /[\d.]+ ms +[\d.]+% {2}literal-case\n/,
  );
});

test('a long run draws a bar on a terminal, and clears it', async () => {
  const written = [];
  const bars = [true, false].map((isTTY) => new Progress(4, { isTTY, write: (text) => written.push(text) }, 0));
  for (const bar of bars) {
    bar.advance();
    bar.clear();
  }
  expect(written).toEqual([expect.stringMatching(/^\r\[=+ +\] 1\/4 files$/), '\r\x1b[K']);
});

describe('--cache', () => {
  const cached = (project, ...args) =>
    project.linephant('check', '--format', 'sarif', '--cache-file', 'cache', '--timing', ...args);
  const ranRules = ({ stderr }) => stderr.includes('literal-case');

  test('gives the same report without running a rule, until the file or the configuration changes', () => {
    const project = new Project({ 'a.php': LOUD });
    const [first, second] = [cached(project), cached(project)];
    expect([ranRules(first), ranRules(second), second.stdout]).toEqual([true, false, first.stdout]);
    expect(cached(project.write({ 'a.php': CLEAN })).status).toBe(0);
    expect(cached(project.write({ '.github/linephant.yml': 'rules: { literal-case: { case: upper } }' })).status).toBe(
      1,
    );
  });

  test('notices a change in another file that a rule reads', () => {
    const composer = (folder) => ({ 'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'Shop\\': folder } } }) });
    const project = new Project({
      ...composer('src/'),
      'src/Web/Cart.php': script('namespace Shop\\Web;', '', 'class Cart', '{', '}'),
    });
    expect([
      cached(project, '--preset', 'psr4').status,
      cached(project.write(composer('src/Web/')), '--preset', 'psr4').status,
    ]).toEqual([0, 1]);
  });

  test('is rebuilt when damaged', () => {
    const project = new Project({ 'a.php': LOUD });
    const { stdout } = cached(project);
    writeFileSync(project.path('cache'), readFileSync(project.path('cache'), 'utf8').replace('"error"', '"warning"'));
    expect([cached(project).stdout, ranRules(cached(project))]).toEqual([stdout, false]);
  });
});

test('rules and explain know the names of fixers', () => {
  const project = new Project();
  const rules = JSON.parse(project.linephant('rules', '--format', 'json').stdout);
  expect(rules.find(({ name }) => name === 'cast-spacing').fixers).toContain('cast_spaces');
  expect(project.linephant('explain', 'cast_spaces').stdout).toMatch(/^# cast-spacing\n[^]*- `cast_spaces`/);
  expect(project.linephant('explain', 'cast_space').stderr).toMatch('Did you mean `cast_spaces`?');
});

test('explain describes a preset', () => {
  const project = new Project();
  expect(project.linephant('explain', 'psr2').stdout).toMatch(/^# psr2\n\nPSR-2[^]*\n {2}line-length +as PHPCS/);
  expect(project.linephant('explain', 'zend').stdout).toContain('## Not checked');
  expect(project.linephant('explain', 'larvel').stderr).toMatch('Did you mean `laravel`?');
});

test('rules lists, and explain describes by name or by PHPCS code', () => {
  const project = new Project();
  expect(project.linephant('rules').stdout).toMatch(/^ {2}elseif +Requires[^]*^ {2}psr12 /m);
  expect(
    JSON.parse(project.linephant('rules', '--preset', 'psr1', '--format', 'json').stdout).map(({ name }) => name),
  ).not.toContain('indent');
  expect(project.linephant('explain', 'PSR2.ControlStructures.ElseIfDeclaration.NotAllowed').stdout).toMatch(
    /^# elseif\n[^]*Fix: yes[^]*`spelling`/,
  );
});
