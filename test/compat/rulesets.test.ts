import { WITH_PHPCS } from '../../src/config/missing-standards.js';
import { linterFor } from '../../src/config/linters.js';
import { loadConfig } from '../../src/config/load.js';
import { NO_REPOSITORY } from '../../src/lint/rule.js';
import { treeOf } from '../../src/lint/tree.js';
import { Source } from '../../src/text/source.js';
import { open, script } from '../support/lint.js';
import { describeWith } from '../support/programs.js';
import { Project } from '../support/project.js';

const ruleset = (body) => `<?xml version="1.0"?>\n<ruleset name="Team">\n${body}\n</ruleset>\n`;
const load = (body, more = {}) => loadConfig(treeOf({ 'phpcs.xml': ruleset(body), ...more }));
const rule = (ref, ...inside) => `<rule ref="${ref}">${inside.join('')}</rule>`;
const exclude = (name) => `<exclude name="${name}"/>`;
const property = (name, value) => `<properties><property name="${name}" value="${value}"/></properties>`;

const PATH = 'src/old/a.php';
const FILES = {
  [PATH]: script(
    '$a=NULL;',
    'if ($a) {',
    '  echo sizeof(array(1)), chop($a); ',
    '} else if ($b) {',
    '',
    '    $c = new Cart;',
    '}',
  ),
  'build/base.xml': ruleset(rule('PSR12', exclude('Generic.PHP'))),
};
const SPACING = 'PSR12.Operators.OperatorSpacing';
const FORBIDDEN = 'Generic.PHP.ForbiddenFunctions';
const forbid = (name, more = '') =>
  `<properties><property name="forbiddenFunctions" type="array" ${more}><element key="${name}" value="null"/></property></properties>`;

describeWith('PHP_CodeSniffer 4')('reports what PHP_CodeSniffer does under', () => {
  test.each([
    ['a standard', rule('PSR2')],
    ['a category and a sniff', rule('PSR12.Operators') + rule('Generic.Arrays.DisallowLongArraySyntax')],
    ['one code', rule(`${SPACING}.NoSpaceAfter`)],
    [
      'a code of a sniff that is on',
      rule('PSR12') + rule('Generic.PHP.LowerCaseConstant.Found', '<type>warning</type>'),
    ],
    ['exclusions', rule('PSR12', exclude(`${SPACING}.NoSpaceAfter`), exclude('Generic.WhiteSpace'), exclude('PSR2'))],
    ['an exclusion before its ref', rule('PSR1', exclude(SPACING)) + rule('PSR12')],
    [
      'severities',
      rule('PSR12') +
        rule(SPACING, '<severity>4</severity>') +
        rule(`${SPACING}.NoSpaceAfter`, '<severity>6</severity>'),
    ],
    ['a type for a sniff', rule('PSR12') + rule('PSR2.ControlStructures.ElseIfDeclaration', '<type>error</type>')],
    ['no warnings', `<arg value="np"/>${rule('PSR12')}`],
    ['properties', rule('Generic.WhiteSpace.ScopeIndent', property('indent', 3))],
    ['an array property', rule(FORBIDDEN, forbid('chop'))],
    ['an extended array', rule(FORBIDDEN, forbid('chop')) + rule(FORBIDDEN, forbid('sizeof', 'extend="true"'))],
    ['another file', rule('./build/base.xml', exclude('PSR12.Classes')) + rule('Generic.PHP.LowerCaseConstant')],
    ['a pattern for a sniff', rule('PSR12') + rule(SPACING, '<exclude-pattern>*/old/*</exclude-pattern>')],
    [
      'a pattern for a code',
      rule('PSR12') + rule(`${SPACING}.NoSpaceAfter`, '<exclude-pattern>old/a\\.php$</exclude-pattern>'),
    ],
    ['an include pattern', rule('PSR2') + rule(SPACING, '<include-pattern>*/new/*</include-pattern>')],
    ['what is for the fixer only', `${rule('PSR2')}<rule ref="${SPACING}" phpcbf-only="true"/>`],
  ])('%s', async (_, body) => {
    const files = { ...FILES, 'phpcs.xml': ruleset(body) };
    const { stdout } = new Project(files).run('phpcs', ['-q', '--report=json', PATH]);
    const [{ messages }] = Object.values(JSON.parse(stdout).files);
    const theirs = messages.map(({ line, source, type }) => `${line} ${source} ${type.toLowerCase()}`);
    const { findings } = await open(files, PATH);
    const ours = findings.flatMap(({ line, codes, severity }) => codes.map((code) => `${line} ${code} ${severity}`));
    expect(theirs).not.toEqual([]);
    expect(new Set(ours)).toEqual(new Set(theirs));
    expect(findings.filter(({ codes }) => codes.length === 0)).toEqual([]);
  });
});

test.each([
  ['<exclude-pattern>*/old/*</exclude-pattern>', 'src/old/a.php', false],
  ['<exclude-pattern>./src/old</exclude-pattern>', 'src/old/a.php', false],
  ['<exclude-pattern type="relative">^old/*</exclude-pattern>', 'src/old/a.php', true],
  ['<file>src</file><exclude-pattern type="relative">^old/*</exclude-pattern>', 'src/old/a.php', false],
  ['<include-pattern>*/new/*</include-pattern>', 'src/old/a.php', false],
  ['', 'a.phtml', false],
  ['', 'src/.meta.php', false],
  ['', '.tools/a.inc', true],
  ['<file>./src/</file>', 'src/a.php', true],
  ['<file>src</file>', 'src2/a.php', false],
  ['<arg name="extensions" value="php,module/php,js"/>', 'a.module', true],
  ['<arg name="extensions" value="php,js"/>', 'a.js', false],
  ['<arg name="extensions" value="php"/>', 'a.inc', false],
  ['<arg name="ignore" value="*/x/*,*/old/*"/>', 'old/a.php', false],
])('under %s, %s is read: %s', async (body, path, expected) => {
  expect((await load(body + rule('PSR1'))).ruleSetFor(path) !== undefined).toBe(expected);
});

test('the first of the four names wins', async () => {
  const { origin } = await loadConfig(treeOf({ 'phpcs.xml.dist': 'x', '.phpcs.xml': ruleset(''), 'phpcs.xml': 'x' }));
  expect(origin).toBe('.phpcs.xml');
});

test('takes the codes of version 4, the tab width and the version of PHP', async () => {
  const body = `<config name="php_version" value="70433"/><arg name="tab-width" value="2"/>`;
  const config = await load(body + rule('PSR12', exclude('Squiz.Classes.ValidClassName.NotPascalCase')));
  expect(config.ruleSetFor('a.php')).toMatchObject({
    phpVersion: 704,
    tabWidth: 2,
    codes: { 'Squiz.Classes.ValidClassName.NotCamelCaps': 'off' },
  });
});

describe('a code that version 4 divides otherwise', () => {
  const HEADER = 'PSR12.Files.FileHeader';
  const SWITCH = 'PSR2.ControlStructures.SwitchDeclaration';
  const source = new Source('<?php\nnamespace A;\nuse B;\nswitch ($a) {\n    case 1: {\n    }\n}\n');

  test.each([
    ['is on', rule(HEADER) + rule(SWITCH), [1, 2, 3, 5]],
    ['is excluded in part by a new name', rule(HEADER, exclude(`${HEADER}.SpacingAfterTagBlock`)), [2, 3]],
    ['is excluded whole by its old name', rule(HEADER, exclude(`${HEADER}.SpacingAfterBlock`)), []],
    ['is turned on in part by a new name', rule(`${HEADER}.SpacingAfterUseBlock`), [3]],
    ['is excluded by a name that stands for several', rule(SWITCH, exclude(`${SWITCH}.WrongOpener`)), []],
  ])('%s', async (_, body, lines) => {
    const config = await load(body);
    const linter = await linterFor(config.ruleSetFor('a.php'));
    const { findings } = linter.lint({ path: 'a.php', source, repository: NO_REPOSITORY });
    expect(findings.map(({ line }) => line)).toEqual(lines);
    expect(config.unsupported).toEqual([]);
  });
});

test('lists once what it does not support', async () => {
  const body =
    rule('Drupal') +
    rule('A.B.C.One') +
    rule('A.B.C.Two') +
    rule('vendor/a/b/ruleset.xml') +
    rule(SPACING) +
    rule(SPACING, property('colour', 'red'));
  expect((await load(body)).notices).toEqual([
    `phpcs.xml asks for what linephant does not support: \`Drupal\`, \`A.B.C\`, \`vendor/a/b/ruleset.xml\`, \`the property colour of ${SPACING}\`. ${WITH_PHPCS}`,
  ]);
  expect((await load(rule('PSR12'))).notices).toEqual([]);
});

test('an array in one attribute, as before version 4, equals one of elements', async () => {
  const findingsUnder = async (array) => {
    const properties = `<properties><property name="forbiddenFunctions" type="array"${array}</property></properties>`;
    const { findings } = await open({ ...FILES, 'phpcs.xml': ruleset(rule(FORBIDDEN, properties)) }, PATH);
    return findings.map(({ line, message }) => `${line} ${message}`);
  };
  const expected = await findingsUnder('><element key="chop" value="rtrim"/>');
  expect(expected).toHaveLength(1);
  expect(await findingsUnder(' value="chop=>rtrim">')).toEqual(expected);
});

test('rulesets that refer to each other end', async () => {
  const config = await load(rule('./b.xml'), { 'b.xml': ruleset(rule('./phpcs.xml') + rule(SPACING)) });
  expect(config.ruleSetFor('a.php').codes).toEqual({ [SPACING]: 'on' });
  expect(config.inputs).toContain('b.xml');
});

test.each([
  ['<rule ref="PSR12">', /^phpcs.xml:4: This is not valid XML/],
  [rule('../up.xml'), /^phpcs.xml:3: .* leaves the repository/],
  [rule('/etc/rules.xml'), /leaves the repository/],
  [rule('gone.xml'), /does not exist/],
  [rule('PSR12', '<type>fatal</type>'), /`error` or `warning`/],
  [rule('Generic.Files.LineLength', property('lineLimit', 'wide')), /`lineLimit`|`max`/],
])('refuses %s', (body, message) => expect(load(body)).rejects.toThrow(message));

test('loads no external entity', async () => {
  const text = '<!DOCTYPE r [<!ENTITY x SYSTEM "other.xml">]><ruleset><file>&x;</file></ruleset>';
  await expect(loadConfig(treeOf({ 'phpcs.xml': text, 'other.xml': 'src' }))).rejects.toThrow(/undefined entity/);
});

test.each(['(a+)+$', '(a|aa)+$', '(a|aa){1,60}$'])('stops the pattern %s, which would not end', async (pattern) => {
  const config = await load(`<exclude-pattern>${pattern}</exclude-pattern>${rule('PSR1')}`);
  expect(() => config.ruleSetFor(`${'a'.repeat(60)}.php`)).toThrow(/takes too long/);
});

test('stops a pattern whose stars stand around a group', async () => {
  const config = await load(`<exclude-pattern>*(a|aa)*a*z</exclude-pattern>${rule('PSR1')}`);
  expect(() => config.ruleSetFor(`${'a'.repeat(1000)}.php`)).toThrow(/takes too long/);
});

test('takes a row of stars as one', async () => {
  const config = await load(`<exclude-pattern>************z</exclude-pattern>${rule('PSR1')}`);
  expect(['a'.repeat(60), 'z'].map((name) => !!config.ruleSetFor(`${name}.php`))).toEqual([true, false]);
});

describe('under a standard that we lack', () => {
  const LENGTH = 'Generic.Files.LineLength';
  const ARRAYS = 'Generic.Arrays.DisallowLongArraySyntax';
  const LEGACY = '<exclude-pattern>*/legacy/*</exclude-pattern>';
  const code = script(`$a = array('${'x'.repeat(130)}');`);
  const check = async (body, more = {}) => {
    const { findings } = await open({ 'phpcs.xml': ruleset(body), 'a.php': code, ...more }, 'a.php');
    return { found: findings.map(({ rule }) => rule), notice: (await load(body, more)).notices.join() };
  };

  test.each([
    [LENGTH, rule(LENGTH, LEGACY)],
    [LENGTH, rule(LENGTH, exclude(`${LENGTH}.TooLong`))],
    [LENGTH, rule(LENGTH, '<severity>6</severity>')],
    [LENGTH, rule(LENGTH, property('lineLimit', 150))],
    [ARRAYS, rule(ARRAYS, '<type>warning</type>')],
    [ARRAYS, rule(`${ARRAYS}.Found`)],
  ])('%s is listed and does not run, given %s', async (sniff, adjustment) => {
    expect((await check(adjustment)).found).toHaveLength(1);
    for (const base of ['Acme', 'vendor/acme/style/ruleset.xml', './base.xml']) {
      const { found, notice } = await check(adjustment + rule(base), { 'base.xml': ruleset(rule('Acme')) });
      expect(found).toEqual([]);
      expect(notice).toContain(sniff);
    }
  });

  test.each([
    ['it is named plainly', rule('Acme') + rule(LENGTH) + rule(LENGTH, LEGACY)],
    ['a known standard has it', rule('Acme') + rule('PSR12') + rule(LENGTH, LEGACY)],
    ['the standard sets nothing for other sniffs', rule('PHPCompatibilityWP') + rule(LENGTH, LEGACY)],
    [
      'all its properties are set',
      rule('Acme') +
        rule(LENGTH, property('lineLimit', 90), property('absoluteLineLimit', 0), property('ignoreComments', 'false')),
    ],
  ])('a sniff runs if %s', async (_, body) => expect((await check(body)).found).toEqual(['line-length']));

  test('what is turned off is not listed', async () => {
    const off = '<severity>0</severity>';
    const { notice } = await check(rule('Acme') + rule(LENGTH, off) + rule('Acme.Files.Name.Wrong', off));
    expect(notice).toMatch(/: `Acme`\. `--with phpcs`/);
  });
});

test.each([
  [exclude('Generic.Files.LineLength.ToLong'), 'Did you mean `TooLong`?'],
  [exclude('Generic.Files.LineLenght'), 'Did you mean `Generic.Files.LineLength`?'],
])('a misspelt name is pointed out: %s', async (inner, hint) => {
  expect((await load(rule('PSR12', inner))).notices).toEqual([expect.stringContaining(hint)]);
});

test('a code that exists is no typo, even if no rule gives it', async () => {
  expect((await load(rule('PSR12', exclude('Squiz.Commenting.PostStatementComment.AnnotationFound')))).notices).toEqual(
    [],
  );
});

test('prose among the extensions is not read as PHP', async () => {
  const config = await load('<arg name="extensions" value="php,module,md,yml"/>' + rule('PSR12'));
  expect(['a.module', 'README.md', 'a.yml'].filter((path) => config.ruleSetFor(path))).toEqual(['a.module']);
});
