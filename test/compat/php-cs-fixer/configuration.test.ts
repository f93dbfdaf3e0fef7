import { resolveRules } from '../../../src/compat/php-cs-fixer/rules.js';
import { afterBothRuns, inCurrentTerms } from '../../../src/compat/php-cs-fixer/successors.js';
import { KNOWN_FIXERS } from '../../../src/compat/php-cs-fixer/tables/fixers.js';
import { loadConfig } from '../../../src/config/load.js';
import { COMMENT_RULE } from '../../../src/lint/finding.js';
import { treeOf } from '../../../src/lint/tree.js';
import { findValidationError } from '../../../src/lint/validation.js';
import { reviewChange } from '../../../src/review/review-change.js';
import { changeOf } from '../../review/changes.js';
import { found, script } from '../../support/lint.js';

const YML = '.github/linephant.yml';
const FIXER = '.php-cs-fixer.dist.php';
const CODE = script('$a = (int)NULL;');
const [CAST, LITERAL] = ['3 cast-spacing', '3 literal-case'];
const pint = (more = {}) => JSON.stringify({ preset: 'empty', rules: { cast_spaces: true }, ...more }, null, 1);
const fixer = (rules = "'cast_spaces' => true") => `<?php\nreturn (new PhpCsFixer\\Config())->setRules([\n${rules}]);`;
const ruleset = (more = '') => `<ruleset name="Shop"><rule ref="Generic.PHP.LowerCaseConstant"/>${more}</ruleset>`;
const UNKNOWN = '<?php\nreturn Acme::config();';
const foundIn = (files, path = 'a.php') => found({ ...files, [path]: CODE }, path);
const load = (files, path = 'a.php') => loadConfig(treeOf(files), { paths: [path] });

describe('pint.json', () => {
  test.each([
    [{}, 'storage/a.php'],
    [{}, 'app/_ide_helper.php'],
    [{}, 'a.inc'],
    [{ exclude: ['old'] }, 'app/old/a.php'],
    [{ notPath: 'app/a.php' }, 'app/a.php'],
    [{ notName: ['*-stub.php'] }, 'app/a-stub.php'],
    [{ in: ['app'] }, 'a.php'],
  ])('with %j skips %s', async (more, path) => {
    expect(await foundIn({ 'pint.json': pint(more) }, path)).toBeUndefined();
    expect(await foundIn({ 'pint.json': pint(more) }, 'app/b.php')).toEqual([CAST]);
  });

  test.each([
    ['v1.9.0', {}, 0, 0],
    ['v1.27.1', {}, 0, 0],
    ['v1.27.1', { fully_qualified_strict_types: { import_symbols: true } }, 0, 1],
    ['v1.28.0', {}, 0, 1],
    ['dev-main', {}, 0, 1],
    ['v1.27.1', {}, 1_000_000, 1],
  ])('follows the preset of the locked Pint %s, with %j and %i more bytes', async (version, rules, padding, count) => {
    const files = {
      'pint.json': JSON.stringify({ rules }),
      'composer.lock': JSON.stringify({ 'packages-dev': [{ name: 'laravel/pint', version }] }) + ' '.repeat(padding),
      'a.php': '<?php\n\nnamespace A;\n\nf(\\B\\C::class);\n',
    };
    expect(await found(files, 'a.php')).toHaveLength(count);
  });

  test('is laid over the file that it extends', async () => {
    const files = {
      'base.json': pint({ exclude: ['a', 'b'] }),
      'api/pint.json': '{"extend":"../base.json","exclude":["c"]}',
    };
    expect(await foundIn(files, 'api/a/a.php')).toEqual([CAST]);
    expect(await foundIn(files, 'api/b/a.php')).toBeUndefined();
    expect((await load(files, 'api/a.php')).inputs).toContain('base.json');
  });

  test.each([
    ['{\n"preset": "per",\n}', /pint.json:\d: This is not valid JSON. It allows no comments/],
    ['{\n"rules": "all"}', /pint.json:2: `rules`: Expected a map/],
    ['{"extend": "base.json"}', /`base.json` does not exist/],
    ['{"extend": "pint.json"}', /extends a file too/],
    ['7', /Expected a map/],
  ])('%j is an error', (text, message) => expect(load({ 'pint.json': text })).rejects.toThrow(message));

  test.each([
    ['{"preset": "laravl"}', /Did you mean `laravel`/],
    ['{"extend": "vendor/acme/pint.json"}', /is not in the repository/],
  ])('%s leaves the style unknown', async (text, message) => {
    const { origin, notices } = await load({ 'pint.json': text });
    expect(origin).toBeUndefined();
    expect(notices).toEqual([expect.stringMatching(message)]);
  });

  test('has defaults where composer.json requires Pint', async () => {
    const config = await load({ 'composer.json': '{"require-dev":{"laravel/pint":"^1"}}' });
    expect(config.originOf('a.php', 'cast-spacing')).toEqual({
      file: 'composer.json',
      preset: 'laravel',
      fixer: 'cast_spaces',
    });
    expect((await load({ 'composer.json': '{}' })).origin).toBeUndefined();
  });
});

describe('a file that cannot be evaluated', () => {
  test('counts as none, and keeps the run from being a success', async () => {
    const config = await load({ [FIXER]: UNKNOWN });
    expect(config).toMatchObject({ origin: undefined, unsupported: [FIXER], missingStandards: [FIXER] });
    expect(await foundIn({ [FIXER]: UNKNOWN })).toEqual([LITERAL]);
    expect((await load({ [`api/${FIXER}`]: UNKNOWN }, 'api/a.php')).configFileFor('api/a.php')).toBeUndefined();
    expect((await load({ [`api/${FIXER}`]: UNKNOWN }, 'web/a.php')).unsupported).toEqual([]);
  });

  test('makes the App go by the code, with a neutral check', async () => {
    const base = { [FIXER]: UNKNOWN, 'old.php': CODE };
    const review = await reviewChange(changeOf(base, { ...base, 'a.php': CODE }, { config: '' }), { learn: true });
    expect(review).toMatchObject({ verdict: 'neutral', styleChecked: false, groups: [], unsupported: [FIXER] });
  });

  test.each([
    [{ 'pint.json': pint() }, `api/${FIXER}`],
    [{ [YML]: `extends: ${FIXER}` }, FIXER],
  ])('gets no other rules in its place under %j', async (files, path) => {
    expect(await foundIn({ ...files, [path]: UNKNOWN }, 'api/a.php')).toEqual([]);
    expect((await load({ ...files, [path]: UNKNOWN }, 'api/a.php')).missingStandards).toEqual([path]);
  });
});

test('within a folder a ruleset comes first, then pint.json', async () => {
  expect(await foundIn({ 'phpcs.xml': ruleset(), 'pint.json': pint() })).toEqual([LITERAL]);
  expect(await foundIn({ 'pint.json': pint(), [FIXER]: fixer('') })).toEqual([CAST]);
});

describe('`extends`', () => {
  test('takes a file of any name', async () => {
    expect(await foundIn({ [YML]: 'extends: style.json', 'style.json': pint() })).toEqual([CAST]);
    expect(await foundIn({ [YML]: 'extends: style.php', 'style.php': fixer() })).toEqual([CAST]);
  });

  test('keeps each of two tools to its own files', async () => {
    const files = {
      [YML]: 'extends: [phpcs.xml, pint.json]',
      'phpcs.xml': ruleset('<exclude-pattern>tests/</exclude-pattern>'),
      'pint.json': pint({ exclude: ['old'] }),
    };
    expect(await foundIn(files)).toEqual([CAST, LITERAL]);
    expect(await foundIn(files, 'tests/a.php')).toEqual([CAST]);
    expect(await foundIn(files, 'old/a.php')).toEqual([LITERAL]);
    expect(await foundIn(files, 'a.inc')).toEqual([LITERAL]);
    expect(await foundIn(files, 'tests/old/a.php')).toBeUndefined();
  });
});

test('the origin of a rule is a line, and a fixer or its set', async () => {
  const originIn = async (rules) =>
    (await load({ [FIXER]: fixer(rules) })).originOf('a.php', 'cast-spacing', ['cast_spaces']);
  expect(await originIn("'@Symfony' => true")).toEqual({
    file: FIXER,
    line: 3,
    fixer: 'cast_spaces',
    standard: '@Symfony',
  });
  expect(await originIn("'@Symfony' => true,\n'cast_spaces' => true")).toEqual({
    file: FIXER,
    line: 4,
    fixer: 'cast_spaces',
  });
});

test.each([
  ['cast_spaces', []],
  ['php_unit_strict', [CAST]],
  ['cast_space', [CAST, `3 ${COMMENT_RULE}?`]],
])('a comment can name the fixer %s', async (name, expected) => {
  expect(await found({ 'pint.json': pint(), 'a.php': script(`$a = (int)$b; // linephant:ignore ${name}`) })).toEqual(
    expected,
  );
});

test('the preset `laravel` has the rules of an empty pint.json', async () => {
  const ruleSetUnder = async (files) => (await load(files)).ruleSetFor('a.php');
  expect(await ruleSetUnder({ [YML]: 'extends: laravel' })).toEqual(await ruleSetUnder({ 'pint.json': '{}' }));
});

describe('rules', () => {
  test('a later entry wins, and a set that is off turns off its fixers', () => {
    expect(resolveRules({ cast_spaces: { space: 'none' }, '@Symfony': true }).fixers.cast_spaces).toEqual({});
    expect(resolveRules({ '@Symfony': true, '@PER-CS2.0': false }).fixers.cast_spaces).toBeUndefined();
  });

  test('what cannot be followed is listed', () => {
    const rules = { '@Acme': true, 'Acme/x': true, gone: false, cast_spaces: { space: 2 }, strict_param: true };
    expect(resolveRules(rules, false)).toMatchObject({
      unsupported: ['@Acme', 'Acme/x', 'cast_spaces with {"space":2}', 'strict_param without setRiskyAllowed(true)'],
      unknownSets: ['@Acme'],
    });
  });

  test('a configuration of which nothing is checked is no success', async () => {
    expect((await load({ [FIXER]: fixer("'Acme/x' => true") })).missingStandards).toEqual([FIXER]);
  });

  test('`@auto` takes in PER', async () => {
    expect(await foundIn({ [FIXER]: fixer("'@auto' => true") })).toContain(CAST);
  });

  test.each([
    ['^9.6 || ^11', []],
    ['^11', ['2 static-data-provider']],
  ])('the set for PHPUnit follows the constraint %s', async (constraint, expected) => {
    const files = {
      'pint.json': pint({ rules: { '@autoPHPUnitMigration:risky': true } }),
      'composer.json': JSON.stringify({ 'require-dev': { 'phpunit/phpunit': constraint } }),
      'a.php': '<?php\nclass ATest extends B { /** @dataProvider c */ function testA() {} function c() {} }\n',
    };
    expect((await load(files)).unsupported).toEqual([]);
    expect(await found(files, 'a.php')).toEqual(expected);
  });

  test('a fixer that is unsupported still keeps another from reporting what it would undo', async () => {
    const foundUnder = (rules) => found({ 'pint.json': pint({ rules }), 'a.php': script('f( ! $a);') }, 'a.php');
    expect(await foundUnder({ unary_operator_spaces: true })).toHaveLength(1);
    expect(await foundUnder({ unary_operator_spaces: true, not_operator_with_space: true })).toEqual([]);
  });

  const deprecated = Object.keys(KNOWN_FIXERS).filter((name) => KNOWN_FIXERS[name].successors?.length);
  test.each(deprecated)('%s becomes its successors, with options that they take', (name) => {
    const successors = inCurrentTerms(name, {});
    expect(Object.keys(successors).sort()).toEqual(KNOWN_FIXERS[name].successors!.toSorted());
    for (const [each, options] of Object.entries(successors)) {
      const properties = KNOWN_FIXERS[each].options ?? {};
      expect(findValidationError(options, { type: 'object', properties, additionalProperties: false })).toBeUndefined();
    }
  });

  test('a fixer that is on under two names does the work of both', () => {
    const both = afterBothRuns('no_trailing_comma_in_singleline', { elements: ['array'] }, { elements: ['arguments'] });
    expect(both).toEqual({ elements: ['array', 'arguments'] });
  });
});
