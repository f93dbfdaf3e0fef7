import { loadConfig } from '../../src/config/load.js';
import { treeOf } from '../../src/lint/tree.js';
import { found, script } from '../support/lint.js';

const YML = '.github/linephant.yml';
const LOUD = script('$a = NULL;');
const load = (text, more = {}) => loadConfig(treeOf({ [YML]: text, ...more }));
const isRead = async (text, path, more = {}) =>
  (await found({ [YML]: text, [path]: LOUD, ...more }, path)) !== undefined;

test('version 1 opens whole', async () => {
  const config = await load(`version: 1
extends: psr12
rules:
  line-length: { severity: error, max: 100 }
  side-effects: off
overrides:
  - files: ['legacy/**']
    extends: psr1
include: ['**/*.module']
ignore: ['cache/**']
php: '7.4'
tab-width: 8
review: { scope: introduced, fail-on: warning, max-comments: 5 }
`);
  const ruleSet = config.ruleSetFor('a.module');
  const rules = (set) => Object.fromEntries(set.layers[0].instances.map((instance) => [instance.rule, instance]));
  expect(config.review).toEqual({ scope: 'introduced', failOn: 'warning', maxComments: 5 });
  expect(ruleSet).toMatchObject({ phpVersion: 704, tabWidth: 8 });
  expect(rules(ruleSet)['line-length']).toMatchObject({ severity: 'error', options: { max: 100 } });
  expect(rules(ruleSet)).not.toHaveProperty('side-effects');
  expect(rules(config.ruleSetFor('legacy/a.php'))).not.toHaveProperty('indent');
  expect(config.ruleSetFor('cache/a.php')).toBeUndefined();
  expect(config.ruleSetFor('b.php')).toBe(ruleSet);
});

test.each(['', '# nothing yet\n', 'rules:\n  # elseif: off\n'])('%j means psr12', async (text) => {
  expect(await found({ [YML]: text, 'a.php': LOUD })).toEqual(['3 literal-case']);
});

test('an override wins over the rules above it', async () => {
  const text = 'rules: { literal-case: warning }\noverrides:\n  - { files: old, rules: { literal-case: off } }\n';
  expect(await found({ [YML]: text, 'a.php': LOUD })).toEqual(['3 literal-case?']);
  expect(await found({ [YML]: text, 'old/a.php': LOUD }, 'old/a.php')).toEqual([]);
});

test('an option that turns a rule around keeps its severity', async () => {
  expect(await found({ [YML]: 'rules: { literal-case: { case: upper } }', 'a.php': script('$a = null;') })).toEqual([
    '3 literal-case',
  ]);
});

test('a later preset wins, and each language keeps its own rules', async () => {
  const config = await load('extends: [psr12, html-style-guide]');
  const languages = (path) => config.ruleSetFor(path).layers.map(({ language }) => language);
  expect([languages('a.phtml'), languages('a.html')]).toEqual([['php', 'html'], ['html']]);
  expect(await found({ [YML]: 'extends: [psr12, codeigniter]', 'a.php': LOUD })).not.toContain('3 literal-case');
});

test('--preset replaces the rules, and keeps what is ignored', async () => {
  const files = { [YML]: 'rules: { literal-case: off }\nignore: b.php', 'a.php': LOUD, 'b.php': LOUD };
  expect(await found(files, 'a.php', { preset: 'psr2' })).toEqual(['3 literal-case']);
  expect(await found(files, 'b.php', { preset: 'psr2' })).toBeUndefined();
});

test.each([
  ['', 'lib/vendor/a.php', false],
  ['', 'node_modules/a.php', false],
  ['', 'views/a.blade.php', false],
  ['', 'vendors/a.inc', true],
  ['', 'a.txt', false],
  ["ignore: ['cache/']", 'cache/x/a.php', false],
  ["ignore: ['*.tpl.php']", 'x/a.tpl.php', false],
  ["ignore: ['/a.php']", 'x/a.php', true],
  ["ignore: ['lib/**', '!lib/own']", 'lib/own/a.php', true],
])('under %j, %s is read: %s', async (text, path, expected) => expect(await isRead(text, path)).toBe(expected));

test('.gitattributes marks generated files, and a nearer one wins', async () => {
  const marks = {
    '.gitattributes': '*.gen.php text linguist-generated=true\r\n',
    'own/.gitattributes': '* -linguist-generated\n',
  };
  expect([await isRead('', 'x/a.gen.php', marks), await isRead('', 'own/a.gen.php', marks)]).toEqual([false, true]);
});

test.each([
  ['php: 8.0', '', 800],
  ['', '^7.4 || ^8.0', 704],
  ['', '>=5.3.3 <8', 503],
  ['', '*', 805],
])('the oldest PHP of %j and composer.json %j', async (text, php, version) => {
  const config = await load(text, { 'composer.json': JSON.stringify({ require: { php } }) });
  expect(config.ruleSetFor('a.php').phpVersion).toBe(version);
});

test.each([
  ['a byte order mark and CRLF', Buffer.from('\uFEFFreview:\r\n  fail-on: never\r\n')],
  ['UTF-16', Buffer.from('\uFEFFreview:\r\n  fail-on: never\r\n', 'utf16le')],
  ['big-endian UTF-16', Buffer.from('\uFEFFreview:\n  fail-on: never\n', 'utf16le').swap16()],
])('reads %s', async (_, bytes) => expect((await load(bytes)).review.failOn).toBe('never'));

const laughs = Array.from({ length: 12 }, (_, n) => `k${n + 1}: &k${n + 1} [${Array(9).fill(`*k${n}`)}]`).join('\n');

test.each([
  ['extend: psr12', /:1: `extend`: .*Did you mean `extends`/],
  ['extends: psr-12', /`extends`: There is no preset `psr-12`. Did you mean `psr12`/],
  ['rules:\n  line-lenght: off', /:2: `rules.line-lenght`.*Did you mean `line-length`/],
  ['rules:\n  line-length: { maks: 3 }', /`rules.line-length.maks`.*Did you mean `max`/],
  ['rules:\n  line-length: { max: wide }', /Expected a whole number, not `wide`/],
  ['rules:\n  elseif: warn', /Did you mean `warning`/],
  ['rules:\n  constructor: off', /`constructor` is unknown/],
  ['review:\n  max-comments: -1', /from 0 to/],
  ['overrides:\n  - rules: {}', /`files` is missing/],
  ['php: seven', /such as `7.4`/],
  ['version: 2', /newer linephant/],
  ['- psr12', /Expected a map/],
  ['extends:\u00a0psr12\nphp: 8.1', /Line 1 has a non-breaking space/],
  ['```yaml\nextends: psr12\n```', /lines of backticks/],
  ['rules: [', /not valid YAML/],
  ['ignore: [*.php]', /in quotes/],
  ['extends: ../phpcs.xml', /not in the repository/],
  ['extends: build/phpcs.xml', /does not exist/],
  [`k0: &k0 a\n${laughs}`, /alias/],
  [`# ${'x'.repeat(1e6)}`, /limit of 1 MB/],
])('bad configuration %# names the file and the cause', async (text, message) => {
  const error = await load(text).catch((thrown) => thrown);
  expect(error.message).toMatch(message);
  expect(error.message.startsWith(YML)).toBe(true);
});

test('a configuration under a wrong name is pointed out', async () => {
  const { notices } = await loadConfig(treeOf({ '.github/linephant.yaml': '' }));
  expect(notices).toEqual([expect.stringContaining(`Move it to ${YML}`)]);
});

test('a rule that is chosen by name speaks although the standard has its code off', async () => {
  const files = { [YML]: 'extends: psr2\nrules: { echo-tag: { use: never } }', 'a.php': '<p><?= $a ?></p>\n' };
  expect(await found(files)).toEqual(['1 echo-tag']);
});

test.each([
  ['exclude: [x]', 'Did you mean `ignore`?'],
  ['exclude_paths: [x]', 'Did you mean `ignore`?'],
  ['standard: PSR12', 'Did you mean `extends`?'],
  ['fail-on: never', 'It belongs under `review`.'],
  ['overrides:\n  - { files: [a], exclude: [x] }', '`"!glob"`'],
])('the key of another tool gets ours: %j', async (text, hint) => {
  await expect(load(text)).rejects.toThrow(hint);
});

test('100 aliases pass, and more get a plain message', async () => {
  const aliases = (count) => `ignore: [&a cache${', *a'.repeat(count)}]`;
  expect(await isRead(aliases(100), 'cache/a.php')).toBe(false);
  await expect(load(aliases(101))).rejects.toThrow(/^.github\/linephant.yml: It has more than 100 aliases/);
});
