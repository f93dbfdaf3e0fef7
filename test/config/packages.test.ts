import { loadConfig } from '../../src/config/load.js';
import { treeOf } from '../../src/lint/tree.js';
import { found, open, script } from '../support/lint.js';

const YML = '.github/linephant.yml';
const ruleset = (body) => `<ruleset name="Shop">\n${body}\n</ruleset>`;
const CONSTANTS = '<rule ref="Generic.PHP.LowerCaseConstant"/>';
const KEYWORDS = '<rule ref="Generic.PHP.LowerCaseKeyword"/>';
const LOUD = script('$a = NULL;', 'ECHO $a;');
const [LITERAL, KEYWORD] = ['3 literal-case', '4 keyword-case'];
const foundIn = (files, path, options = {}) => found({ ...files, [path]: LOUD }, path, options);
const load = (files, paths, options = {}) => loadConfig(treeOf(files), { paths, ...options });
const composer = (php) => JSON.stringify({ require: { php } });

describe('the ruleset of a package', () => {
  const files = { 'phpcs.xml': ruleset(CONSTANTS), 'api/phpcs.xml.dist': ruleset(KEYWORDS) };

  test('applies below its folder, and nowhere else', async () => {
    expect(await foundIn(files, 'api/src/deep/a.php')).toEqual([KEYWORD]);
    expect(await foundIn(files, 'api-client/a.php')).toEqual([LITERAL]);
    expect(await foundIn({ ...files, 'api/src/phpcs.xml': ruleset('') }, 'api/src/a.php')).toEqual([]);
    expect(await foundIn({ 'api/phpcs.xml': ruleset(KEYWORDS) }, 'a.php')).toEqual([LITERAL, KEYWORD]);
  });

  test('gives way to linephant.yml and to `--preset`', async () => {
    expect(await foundIn({ ...files, [YML]: 'extends: phpcs.xml' }, 'api/a.php')).toEqual([LITERAL]);
    expect(await foundIn(files, 'api/a.php', { preset: 'psr12' })).toEqual([LITERAL, KEYWORD]);
  });

  test.each([{}, { [YML]: 'overrides:\n  - { files: [api], extends: api/phpcs.xml }' }])(
    'keeps its exclusions, files and extensions, with %j',
    async (more) => {
      const settings = '<file>src</file><exclude-pattern>*/Old/*</exclude-pattern><arg name="extensions" value="mod"/>';
      const own = { ...more, 'api/phpcs.xml': ruleset(KEYWORDS + settings) };
      expect(await foundIn(own, 'api/src/a.mod')).toEqual([KEYWORD]);
      for (const path of ['api/src/Old/a.mod', 'api/bin/a.mod', 'api/src/a.php', 'web/a.mod'])
        expect([path, await foundIn(own, path)]).toEqual([path, undefined]);
      expect(await foundIn(own, 'web/Old/a.php')).toEqual([LITERAL, KEYWORD]);
      expect(await foundIn(own, 'api/bin/a.mod', { named: true, entered: ['api/bin'] })).toEqual([KEYWORD]);
      expect(await foundIn(own, 'api/bin/a.mod', { named: true, entered: ['api'] })).toBeUndefined();
    },
  );

  test.each(['<exclude-pattern>/api/*</exclude-pattern>', '<file>src</file>'])(
    'stays out under %s, until the user enters it or an override takes it in',
    async (element) => {
      const excluding = { ...files, 'phpcs.xml': ruleset(CONSTANTS + element) };
      const override = 'extends: phpcs.xml\noverrides:\n  - { files: [api], extends: api/phpcs.xml.dist }';
      expect(await foundIn(excluding, 'api/a.php', { entered: [''] })).toBeUndefined();
      expect(await foundIn(excluding, 'api/a.php', { entered: ['api'] })).toEqual([KEYWORD]);
      expect(await foundIn({ ...excluding, [YML]: override }, 'api/a.php')).toEqual([KEYWORD]);
    },
  );

  test('if broken, leaves only its own files unchecked', async () => {
    const broken = { ...files, 'api/phpcs.xml.dist': '<ruleset>' };
    const config = await load(broken, ['a.php', 'api/a.php']);
    expect(config.problems).toEqual([expect.stringMatching(/^api\/phpcs.xml.dist:1: This is not valid XML/)]);
    expect([config.ruleSetFor('a.php'), config.ruleSetFor('api/a.php')]).toEqual([expect.anything(), undefined]);
    expect((await load(broken, ['a.php', 'api/README.md'])).problems).toEqual([]);
  });

  test('is read with those of all other packages at once', async () => {
    const folders = Array.from({ length: 30 }, (_, index) => `packages/p${index}`);
    const tree = treeOf(Object.fromEntries(folders.map((folder) => [`${folder}/phpcs.xml`, ruleset(KEYWORDS)])));
    let reads = 0;
    const counting = { ...tree, read: (paths) => (reads++, tree.read(paths)) };
    const { packages } = await loadConfig(counting, { paths: folders.map((folder) => `${folder}/src/a.php`) });
    expect([packages.length, reads]).toEqual([30, 1]);
  });
});

describe('the oldest PHP', () => {
  const versionOf = async (files, path = 'old/src/a.php') => (await load(files, [path])).ruleSetFor(path).phpVersion;
  const files = { 'composer.json': composer('^8.2'), 'old/composer.json': composer('>=5.6') };
  const testing = (version) => ruleset(`<config name="testVersion" value="${version}-"/>`);

  test('comes from the nearest composer.json that states one', async () => {
    expect(await versionOf(files)).toBe(506);
    expect(await versionOf(files, 'older/a.php')).toBe(802);
    expect(await versionOf({ ...files, 'old/src/composer.json': '{}' })).toBe(506);
    expect(await versionOf({ ...files, 'old/phpcs.xml': testing('7.1') })).toBe(506);
    expect(await versionOf({ ...files, 'old/src/phpcs.xml': testing('7.1') })).toBe(701);
  });

  test('comes from `php` before that, also in an override', async () => {
    const configured = { ...files, [YML]: 'php: 7.4\noverrides:\n  - { files: [old/src], php: 7.0 }' };
    expect([await versionOf(configured), await versionOf(configured, 'old/a.php')]).toEqual([700, 704]);
    await expect(versionOf({ [YML]: 'overrides:\n  - { files: [a], php: old }' })).rejects.toThrow(/:2: .*version/);
  });

  test.each([
    ['{"require":{"php":">=7.0"},}', '7.0'],
    ['{"require":{\n<<<<<<< a\n"php":"^8.1"\n=======\n"php":"^5.6"\n>>>>>>> b\n}}', '5.6'],
    ['{"requi', '5.3'],
  ])('is guessed low, with a warning, for the broken composer.json %j', async (text, version) => {
    const code = script('namespace A;', '', 'class K', '{', '    const A = 1;', '}');
    const broken = { ...files, 'old/composer.json': text, 'old/K.php': code, 'K.php': code };
    expect((await load(broken, ['old/K.php'])).notices).toEqual([
      `old/composer.json is not valid JSON. To be safe, the oldest PHP there is taken to be ${version}.`,
    ]);
    expect((await open(broken, 'old/K.php')).fix().text).toBe(code);
    expect((await open(broken, 'K.php')).fix().text).toContain('public const');
  });
});

describe('the configuration of a tool that is not read', () => {
  const unsupported = async (files, options = {}) => (await load(files, ['api/a.php'], options)).unsupported;

  test.each([
    'ecs.php',
    'mago.toml',
    '.styleci.yml',
    '.php_cs.dist',
    '.php-cs-fixer.php',
    'api/.php-cs-fixer.dist.php',
  ])('is named: %s', async (path) => expect(await unsupported({ [path]: '' })).toEqual([path]));

  test('is named only where it would have decided', async () => {
    expect(await unsupported({ 'phpcs.xml': ruleset(''), 'api/ecs.php': '' })).toEqual(['api/ecs.php']);
    expect(await unsupported({ 'phpcs.xml': ruleset(''), 'ecs.php': '' })).toEqual([]);
    expect(await unsupported({ [YML]: '', 'ecs.php': '' })).toEqual([]);
    expect(await unsupported({ 'ecs.php': '' }, { preset: 'psr12' })).toEqual([]);
  });

  test('cannot be extended', async () => {
    await expect(unsupported({ [YML]: 'extends: ecs.php', 'ecs.php': '' })).rejects.toThrow(/configures Easy/);
  });
});

test('a standard is missing only for the files that it would have checked', async () => {
  const files = { 'phpcs.xml': ruleset(CONSTANTS), 'theme/phpcs.xml': ruleset('<rule ref="Acme"/>') };
  expect((await load(files, ['a.php', 'theme/a.php'])).missingStandards).toEqual(['Acme']);
  expect((await load(files, ['a.php', 'theme/README.md'])).missingStandards).toEqual([]);
  const installed = { [YML]: 'extends: vendor/acme/style/ruleset.xml' };
  expect((await load(installed, ['a.php'])).missingStandards).toEqual(['vendor/acme/style/ruleset.xml']);
});

test.each([
  ['bin/console', /does not end in a PHP extension.*`include`/],
  ['views/a.blade.php', /Blade/],
  ['app/views/vendor/a.php', /folder named `vendor`/],
  ['cache/a.php', /matches `ignore`/],
  ['built/a.php', /linguist-generated/],
  ['old/a.php', /phpcs.xml excludes it/],
])('the named file %s is skipped with its reason', async (path, reason) => {
  const files = {
    [YML]: 'extends: phpcs.xml\nignore: [cache]',
    'phpcs.xml': ruleset('<exclude-pattern>/old/</exclude-pattern>'),
    '.gitattributes': 'built/** linguist-generated',
  };
  expect((await load(files, [path], { named: true, entered: [path] })).notices).toEqual([
    expect.stringMatching(reason),
  ]);
  expect((await load(files, [path])).notices).toEqual([]);
});

test.each([
  [{}, { preset: 'psr12', isDefault: true }],
  [{ [YML]: 'version: 1\nextends: psr2' }, { file: YML, line: 2, preset: 'psr2' }],
  [{ [YML]: 'extends: psr2\nrules:\n  literal-case: warning' }, { file: YML, line: 3 }],
  [{ 'api/phpcs.xml': ruleset('<rule ref="PSR12"/>') }, { file: 'api/phpcs.xml', line: 2, standard: 'PSR12' }],
  [
    { 'phpcs.xml': ruleset('<rule ref="base.xml"/>'), 'base.xml': ruleset(`\n${CONSTANTS}`) },
    { file: 'base.xml', line: 3, sniff: 'Generic.PHP.LowerCaseConstant' },
  ],
])('the origin of a rule under %j', async (files, origin) => {
  const config = await load(files, ['api/a.php']);
  expect(config.originOf('api/a.php', 'literal-case')).toEqual(origin);
  expect(config.originOf('api/a.php', 'syntax')).toBeUndefined();
});
