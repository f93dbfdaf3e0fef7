// One fault is one finding, however many rules object to it.
import { RULES } from '../../src/lint/catalog.js';
import { open, script } from '../support/lint.js';
import { Project } from '../support/project.js';

const on = (...names) => Object.fromEntries(names.map((name) => [name, 'error']));
const configOf = (rules) => ({ '.github/linephant.yml': JSON.stringify({ extends: [], rules }) });

async function findingsOf(rules, lines, more = {}, path = 'a.php') {
  return (await open({ ...configOf(rules), [path]: script(...lines), ...more }, path)).findings;
}

const placesOf = async (...args) => (await findingsOf(...args)).map(({ line, rule }) => `${line} ${rule}`);

const DUMP_RULES = on('debug-output', 'discouraged-functions', 'forbidden-calls');
const EXIT_RULES = on('debug-exit', 'unreachable-code');
const aliases = (functions) => ({ 'function-aliases': { severity: 'error', functions } });
const tokens = (...patterns) => ({ 'forbidden-tokens': { severity: 'error', patterns } });
const constructs = (construct) => ({ 'forbidden-constructs': { severity: 'error', [construct]: true } });

test('sameFaultAs names only rules that exist, and no two that defer to each other', () => {
  const othersOf = (name) => Object.values(RULES.get(name).sameFaultAs ?? {}).flat();
  const pairs = [...RULES.keys()].flatMap((name) => othersOf(name).map((other) => [name, other]));
  expect(pairs.filter(([name, other]) => !RULES.has(other) || othersOf(other).includes(name))).toEqual([]);
});

test.each([
  [['var_dump($a);'], { ...DUMP_RULES, ...aliases({ var_dump: '' }), ...tokens('var_dump(') }, '3 forbidden-calls'],
  [['print_r($a);'], on('discouraged-functions', 'debug-output'), '3 debug-output'],
  [['die();', 'ship();'], EXIT_RULES, '3 debug-exit'],
  [['die();', 'ship();'], { ...EXIT_RULES, ...aliases({ die: '' }) }, '3 debug-exit'],
  [['eval($a);'], { ...constructs('eval'), ...aliases({ eval: '' }) }, '3 function-aliases'],
  [['split($a, $b);'], { ...on('deprecated-functions'), ...aliases({ split: 'explode' }) }, '3 function-aliases'],
  [['mcrypt_encrypt($a);'], on('optional-extensions', 'deprecated-functions'), '3 deprecated-functions'],
  [
    ['mb_ord($a);'],
    { ...on('optional-extensions'), 'newer-functions': { severity: 'error', oldest: '7.0' } },
    '3 newer-functions',
  ],
  [['@unlink($a);'], { ...on('error-suppression'), ...tokens('@unlink') }, '3 forbidden-tokens'],
  [['echo $GLOBALS[$a];'], { ...on('global-variables'), ...tokens('$GLOBALS') }, '3 forbidden-tokens'],
  [['$a = strpos($b, $c) == false;'], on('strict-comparison', 'falsy-result'), '3 falsy-result'],
  [['function f() { return $a; }'], on('returned-variable', 'undefined-variable'), '3 undefined-variable'],
  [
    ['function f() { $a[] = 1;', 'return $a; }'],
    on('returned-variable', 'initialize-before-use'),
    '3 initialize-before-use',
  ],
])('%j is one finding (%#)', async (lines, rules, expected) => {
  for (const [name, setting] of Object.entries(rules))
    expect(await placesOf({ [name]: setting }, lines)).toHaveLength(1);
  expect(await placesOf(rules, lines)).toEqual([expected]);
});

test.each([
  [['class Till {}'], '3 namespace-required'],
  [['namespace Shop;', 'class Till {}', 'class Drawer {}'], '5 one-class-per-file'],
])('a class that Composer cannot load is one finding: %j', async (lines, expected) => {
  const composer = { 'composer.json': '{"autoload": {"psr-4": {"Shop\\\\": "src/"}}}' };
  expect(await placesOf(on('autoload-path'), lines, composer, 'src/Till.php')).toHaveLength(1);
  const rules = on('autoload-path', 'namespace-required', 'one-class-per-file');
  expect(await placesOf(rules, lines, composer, 'src/Till.php')).toEqual([expected]);
});

test('the finding has all the codes, the highest severity and the advice of the team', async () => {
  const rules = {
    ...aliases({ var_dump: '' }),
    'discouraged-functions': 'warning',
    'forbidden-calls': { severity: 'error', functions: { var_dump: 'use the logger' } },
  };
  const findings = await findingsOf(rules, ['var_dump($a);']);
  expect(findings).toMatchObject([{ severity: 'error', message: 'Do not use `var_dump()`: use the logger.' }]);
  expect(findings[0].codes.toSorted()).toEqual([
    'Generic.PHP.ForbiddenFunctions.Found',
    'Squiz.PHP.DiscouragedFunctions.Discouraged',
  ]);
});

test('a warning does not hide an error', async () => {
  const findings = await findingsOf({ 'forbidden-calls': 'warning', 'debug-output': 'error' }, ['var_dump($a);']);
  expect(findings).toMatchObject([{ rule: 'debug-output', severity: 'error' }]);
});

test('different faults stay apart', async () => {
  expect(await placesOf(DUMP_RULES, ['var_dump($a); var_dump($b);'])).toHaveLength(2);
  expect(await placesOf(on('function-aliases', 'loop-condition-call'), ['while (sizeof($a)) {}'])).toHaveLength(2);
  expect(await placesOf(EXIT_RULES, ['return;', 'ship();'])).toEqual(['4 unreachable-code']);
});

test.each([
  [['var_dump($a); // linephant:ignore debug-output, discouraged-functions, forbidden-calls'], []],
  [['var_dump($a); // phpcs:ignore Squiz.PHP.DiscouragedFunctions, debug-output, forbidden-calls'], []],
  [['var_dump($a); // linephant:ignore forbidden-calls'], []],
  [['var_dump($a); // linephant:ignore debug-output'], ['3 forbidden-calls']],
  [['die(); // linephant:ignore debug-exit', 'ship(); // linephant:ignore unreachable-code'], []],
  [['// linephant:disable debug-exit, unreachable-code', 'die();', 'ship();'], []],
  [['die(); // linephant:ignore debug-exit', 'ship();'], []],
])('with the comments in %j', async (lines, expected) => {
  expect(await placesOf({ ...DUMP_RULES, ...EXIT_RULES }, lines)).toEqual(expected);
});

/** As the first release wrote it, with an entry for each rule. */
const RELEASED_BASELINE = `{
  "version": 1,
  "findings": [
    {"path":"a.php","rule":"debug-exit","hash":"cfee2eceedc360a0"},
    {"path":"a.php","rule":"debug-output","hash":"3ef0c599bde96049"},
    {"path":"a.php","rule":"discouraged-functions","hash":"3ef0c599bde96049"},
    {"path":"a.php","rule":"forbidden-calls","hash":"3ef0c599bde96049"},
    {"path":"a.php","rule":"unreachable-code","hash":"79829feffcf929bb"}
  ]
}
`;

test('a baseline that lists a fault under each of its rules still accepts it, and no copy of it', () => {
  const project = new Project({
    ...configOf({ ...DUMP_RULES, ...EXIT_RULES }),
    'linephant-baseline.json': RELEASED_BASELINE,
    'a.php': script('var_dump($order);', 'die();', 'ship();'),
  });
  const reported = () => JSON.parse(project.linephant('check', '--format', 'json').stdout).findings;
  expect(reported()).toEqual([]);
  project.write({ 'a.php': script('var_dump($order);', 'var_dump($order);', 'die();', 'ship();') });
  expect(reported()).toMatchObject([{ rule: 'forbidden-calls', line: 4 }]);
});
