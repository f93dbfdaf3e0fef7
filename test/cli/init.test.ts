import { parse } from 'yaml';
import { classes, paddedClass, plugin, psr12Class } from '../learn/styles.js';
import { CONFIG } from '../review/changes.js';
import { Project } from '../support/project.js';

test('writes a configuration that the code passes, and that code in another style does not', () => {
  const project = new Project({ ...classes(paddedClass), ...classes(psr12Class, 20, 'vendor/lib') });
  expect(project.linephant('init')).toMatchObject({ status: 0, stdout: expect.stringContaining(project.read(CONFIG)) });
  expect(project.linephant('check').status).toBe(0);
  expect(project.write({ 'src/New.php': psr12Class('Added') }).linephant('check').status).toBe(1);
});

test('never overwrites, and `--print` writes nothing', () => {
  const project = new Project({ ...classes(paddedClass), [CONFIG]: 'ignore: [src/Cart0.php]\n' });
  expect(project.linephant('init')).toMatchObject({ status: 2, stderr: expect.stringContaining('exists') });
  expect(project.linephant('init', '--print').stdout).toContain('Learned from 7 PHP files');
  expect(project.read(CONFIG)).toBe('ignore: [src/Cart0.php]\n');
});

test('keeps and extends a ruleset', () => {
  const ruleset = '<ruleset name="Shop"><rule ref="Generic.PHP.LowerCaseKeyword"/></ruleset>';
  const project = new Project({ 'phpcs.xml.dist': ruleset, 'a.php': '<?php ECHO  1 ;' });
  const before = project.linephant('check').stdout;
  project.linephant('init');

  expect(project.read(CONFIG)).toContain('\nextends: phpcs.xml.dist\n');
  expect(project.read('phpcs.xml.dist')).toBe(ruleset);
  expect(project.linephant('check').stdout).toBe(before);
});

const ruleset = (body: string) => `<ruleset name="Shop">${body}</ruleset>`;
const KEYWORDS = '<rule ref="Generic.PHP.LowerCaseKeyword"/>';
const pathsIn = (project: Project) => {
  const { findings } = JSON.parse(project.linephant('check', '--format', 'json').stdout);
  return [...new Set(findings.map(({ path }) => path))];
};

test('learns from the code where the standard is missing, and keeps the files and the PHP of the ruleset', () => {
  const settings = '<arg name="extensions" value="php,module,yml"/><config name="testVersion" value="5.6-"/>';
  const project = new Project({
    ...classes(paddedClass),
    ...classes(psr12Class, 20, 'lib/Other'),
    'phpcs.xml': ruleset(`<rule ref="Acme"/><exclude-pattern>/lib/</exclude-pattern>${settings}`),
    'theme/phpcs.xml': ruleset(`<rule ref="AcmeTheme"/>${settings}`),
    'theme/info.yml': 'name: Shop\n',
    'theme/page.phtml': psr12Class('Page'),
    'theme/hooks.module': paddedClass('Hooks'),
  });
  project.linephant('init');

  expect(project.read(CONFIG)).toMatch(/^# linephant does not support Acme, AcmeTheme.*Learned from 9 PHP files/s);
  expect(parse(project.read(CONFIG))).toMatchObject({
    php: '5.6',
    include: ['*.module'],
    ignore: ['lib/**', '*.phtml'],
  });
  project.write({ 'src/New.php': psr12Class('Added'), 'theme/new.module': psr12Class('Added') });
  expect(pathsIn(project)).toEqual(['src/New.php', 'theme/new.module']);
});

test.each(['WordPress', 'WordPress-Core', 'WordPress-Extra Acme', 'PSR12 PHPCompatibility'])(
  'keeps a ruleset that is built on %s',
  (standards) => {
    const rules = standards.split(' ').map((standard) => `<rule ref="${standard}"/>`);
    const project = new Project({ ...plugin(), 'phpcs.xml.dist': ruleset(rules.join('')) });
    expect(parse(project.linephant('init', '--print').stdout)).toEqual({ extends: 'phpcs.xml.dist' });
  },
);

test('learns where a ruleset checks only compatibility', () => {
  const project = new Project({ ...plugin(), 'phpcs.xml': ruleset('<rule ref="PHPCompatibilityWP"/>') });
  expect(parse(project.linephant('init', '--print').stdout)).toEqual({ extends: 'wordpress' });
});

describe('a new project with an .editorconfig', () => {
  const CODE =
    '<?php\n\nfunction ship(\n\t$order\n) {\n\tswitch ($order) {\n\t\tcase 1:\n\t\t\tsend(\n\t\t\t\t$order\n\t\t\t);\n\t\t\tbreak;\n\t}\n}\n';

  test.each([
    ['indent_size = 2', CODE.replaceAll('\t', '  ')],
    ['indent_style = tab\ntab_width = 2', CODE],
    ['indent_style = tab\nend_of_line = crlf', CODE.replaceAll('\n', '\r\n')],
  ])('passes code that follows %j, and no other', (lines, code) => {
    const project = new Project({ '.editorconfig': `[*]\n${lines}\n` });
    project.linephant('init');
    expect(pathsIn(project.write({ 'a.php': code, 'b.php': CODE.replaceAll('\t', '    ') }))).toEqual(['b.php']);
  });

  test('passes CRLF that git stores as LF', () => {
    const project = new Project({
      '.editorconfig': '[*]\nend_of_line = crlf\n',
      '.gitattributes': '* text eol=crlf\n',
    });
    project.git('init');
    expect(project.linephant('init').stdout).toContain('git stores the files with LF');
    expect(pathsIn(project.write({ 'a.php': '<?php\r\n\r\necho 1;\r\n' }))).toEqual([]);
  });
});

test('takes in the packages that the ruleset excludes, and says so', () => {
  const project = new Project({
    'phpcs.xml': ruleset('<rule ref="PSR12"/><exclude-pattern>/lib/</exclude-pattern>'),
    'api/phpcs.xml': ruleset(''),
    'api/a.php': '<?php ECHO 1;',
    'lib/[a] #1/phpcs.xml': ruleset(KEYWORDS),
    'lib/[a] #1/a.php': '<?php ECHO 1;',
    'lib/b.php': '<?php ECHO 1;',
    'fixtures/phpcs.xml': 'no ruleset',
  });
  expect(pathsIn(project)).toEqual([]);
  expect(project.linephant('init').stdout.match(/# .* is excluded/g)).toEqual(['# lib/[a] #1 is excluded']);
  expect(pathsIn(project)).toEqual(['lib/[a] #1/a.php']);
  expect(project.read(CONFIG)).not.toContain('fixtures');
});

test('is advised by `check` where excluded packages hold most of the code', () => {
  const project = new Project({
    'phpcs.xml': ruleset(`${KEYWORDS}<exclude-pattern>/plugins/</exclude-pattern>`),
    'plugins/cart/phpcs.xml': ruleset(KEYWORDS),
    ...classes(psr12Class, 2, 'plugins/cart'),
    'load.php': '<?php',
  });
  expect(project.linephant('check').stderr).toMatch(/2 PHP files in 1 package, such as plugins\/cart.*linephant init/);
  expect(project.linephant('check', 'plugins/cart').stderr).toBe('');
  expect(project.write(classes(psr12Class, 2)).linephant('check').stderr).toBe('');
});

test('keeps what it learns out of the packages, and their code out of what it learns', () => {
  const api = { ...classes(psr12Class, 20, 'api/src'), 'api/phpcs.xml': ruleset('<rule ref="PSR12"/>') };
  const project = new Project({ ...classes(paddedClass), ...api });
  expect(project.linephant('init').stdout).toContain('Learned from 8 PHP files');
  project.write({ 'api/src/New.php': paddedClass('Added'), 'src/New.php': psr12Class('Added') });
  expect(pathsIn(project)).toEqual(['api/src/New.php', 'src/New.php']);
});

describe('with Pint or PHP-CS-Fixer', () => {
  const PINT = '{"preset": "empty", "rules": {"cast_spaces": true}}';
  const UNKNOWN = '<?php return Acme::config();';

  test.each([
    [{ 'pint.json': PINT }, 'pint.json'],
    [{ 'composer.json': '{"require-dev": {"laravel/pint": "^1"}}' }, 'composer.json'],
    [{ 'phpcs.xml': ruleset(KEYWORDS), 'pint.json': PINT }, ['phpcs.xml', 'pint.json']],
    [{ 'phpcs.xml': ruleset(KEYWORDS), '.php-cs-fixer.php': UNKNOWN }, 'phpcs.xml'],
    [{ '.php-cs-fixer.php': UNKNOWN }, 'psr12'],
  ])('%j is extended as %j', (files, bases) => {
    const project = new Project({ ...files, 'a.php': '<?php\n\nECHO (int)$a;\n' });
    project.linephant('init');
    expect(parse(project.read(CONFIG)).extends).toEqual(bases);
    expect(project.linephant('check').status).not.toBe(2);
  });
});
