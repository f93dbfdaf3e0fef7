import fc from 'fast-check';
import { readFixerConfig } from '../../../src/compat/php-cs-fixer/config-file/read.js';

const PATH = '.php-cs-fixer.php';
const CASTS = "['cast_spaces' => ['space' => 'none']]";
const NO_SPACE = { cast_spaces: { space: 'none' } };

const read = (code, files = {}) =>
  readFixerConfig({ path: PATH, text: `<?php\n${code}\n` }, async ([path]) =>
    Object.hasOwn(files, path) ? { path, text: files[path] } : undefined,
  );
const setupOf = (config) => config.partsFor('a.php', true)[0].toolSettings['php-cs-fixer'];
const returning = (rules, calls = '') => `return (new PhpCsFixer\\Config())->setRules(${rules})${calls};`;

test.each([
  ['literals', returning("array('cast_spaces' => array('space' => \"none\"))")],
  ['an import', `use PhpCsFixer\\Config as C;\nreturn new C('name')->SETRULES(${CASTS});`],
  [
    'statements',
    `declare(strict_types=1);\n$c = new \\PhpCsFixer\\Config;\n$c->setRules(rules: ${CASTS});\nreturn $c;`,
  ],
  ['a heredoc', `$o = 'o';\n$s = <<<A\n  n{$o}ne\n  A;\n${returning("['cast_' . 'spaces' => ['space' => $s]]")}`],
  ['array_merge', returning(`array_merge(['cast_spaces' => false], ${CASTS})`)],
  ['a spread', returning(`['cast_spaces' => false, ...${CASTS}]`)],
  ['a union', returning(`${CASTS} + ['cast_spaces' => false]`)],
  ['a copy', `$a = ${CASTS};\n$b = $a;\n$b['cast_spaces']['space'] = 'single';\n${returning('$a')}`],
  [
    'an offset',
    `$a = ['x' => true, 'cast_spaces' => []];\n$a['cast_spaces']['space'] = 'none';\nunset($a['x']);\n${returning('$a')}`,
  ],
  ['a constant', `const RULES = ${CASTS};\n${returning('RULES')}`],
  ['a loop', `$a = [];\nforeach (${CASTS} as $k => $v) { $a[$k] = $v; }\n${returning('$a')}`],
  ['a guard', `if (!file_exists(__DIR__ . '/src')) { exit(0); }\n${returning(CASTS)}`],
  ['the autoloader', `require __DIR__ . '/vendor/autoload.php';\n${returning(CASTS)}`],
  ['another file', returning("require __DIR__ . '/tools/rules.php'")],
  ['a text file', returning("['cast_spaces' => ['space' => trim(file_get_contents('space.txt'))]]")],
  ['calls that do not matter', returning(CASTS, '->setParallelConfig(Factory::detect())->setCacheFile(tmp() . "/c")')],
  [
    'a condition that does not matter',
    `$c = PhpCsFixer\\Config::create();\nif (getenv('CI')) $c->setUsingCache(false);\nreturn $c->setRules(${CASTS});`,
  ],
])('evaluates %s', async (_, code) => {
  const config = await read(code, { 'tools/rules.php': `<?php return ${CASTS};`, 'space.txt': 'none\n' });
  expect(config.unsupported).toEqual([]);
  expect(setupOf(config).fixers).toEqual(NO_SPACE);
});

test('takes the indent and the line ending', async () => {
  const config = await read(returning('[]', '->setIndent("\\t")->setLineEnding("\\r\\n")'));
  expect(setupOf(config)).toEqual({ fixers: {}, unfollowed: {}, indent: '\t', lineEnding: '\r\n' });
});

const CONFIG = '$c = new PhpCsFixer\\Config();';

test.each([
  ['a class from vendor/', '\nreturn Acme\\Factory::create()\n->forProjects();', 3, 'Acme\\Factory::create()'],
  ['rules from a call', `$a = Acme::rules();\n${returning('array_merge($a, [])')}`, 2, 'Acme::rules()'],
  ['a file from vendor/', returning("require 'vendor/acme/rules.php'"), 2, 'vendor/acme'],
  ['a condition', `$a = [];\nif (getenv('CI')) { $a['x'] = true; }\n${returning('$a')}`, 3, 'getenv'],
  ['a conditional call', `${CONFIG}\nif (PHP_OS) $c->setRules([]);\nreturn $c;`, 3, 'PHP_OS'],
  ['a conditional return', `${CONFIG}\nif (f()) return $c;\nreturn $c;`, 3, 'f()'],
  ['a function that gets the object', `${CONFIG}\nadjust($c);\nreturn $c;`, 3, 'adjust($c)'],
  ['a function that gets the array', `$a = [];\narray_walk($a, 'f');\n${returning('$a')}`, 3, 'array_walk'],
  ['a reference', `$a = [];\n$b = &$a;\n$b['x'] = true;\n${returning('$a')}`, 3, '&$a'],
  ['a filter', `${CONFIG}\n$c->getFinder()\n->filter(fn ($f) => true);\nreturn $c;`, 4, 'filter('],
  ['a folder outside', `${CONFIG}\n$c->getFinder()->in(dirname(__DIR__));\nreturn $c;`, 3, 'in(dirname'],
  ['a set that may be off', returning("['@PSR2' => f()]"), 2, 'f()'],
  ['a loop without end', `${CONFIG}\nwhile (true);\nreturn $c;`, 3, 'while'],
  ['a syntax error', '\nreturn [;', 3, 'not valid PHP'],
  ['another result', 'return [];', 2, 'does not return'],
])('names %s with its line', async (_, code, line, text) => {
  const { isUnknown, notices, unsupported } = await read(code);
  expect({ isUnknown, unsupported }).toEqual({ isUnknown: true, unsupported: [PATH] });
  expect(notices![0]).toMatch(`${PATH}:${line}: `);
  expect(notices![0]).toMatch(text);
});

test('options that cannot be evaluated cost only their fixer', async () => {
  const config = await read(returning(`${CASTS} + ['header_comment' => ['header' => date('Y')]]`));
  expect(config.unsupported).toEqual([`header_comment with what cannot be evaluated at ${PATH}:2`]);
  expect(setupOf(config).fixers).toEqual(NO_SPACE);
});

test.each([
  ['text', `$a = 'x';${'$a .= $a;'.repeat(60)}`],
  ['a list', `$a = [1];${'$a = [...$a, ...$a];'.repeat(60)}`],
  ['shared arrays', `$a = [1];${'$a = [$a, $a, $a, $a];'.repeat(18)}${returning("['x' => $a]")}`],
  ['loops', `$a = [1, 2, 3, 4];${'foreach ($a as $b) '.repeat(30)};`],
  ['a long name', `$a = [1, 2, 3, 4];${'foreach ($a as $b) '.repeat(5)}${'f'.repeat(20_000)}();`],
  ['repeats', "$a = str_repeat('x', 999999999999);"],
  ['a file that requires itself', 'require __FILE__;'],
])('stops at a limit on %s', async (_, code) => {
  expect((await read(code)).notices![0]).toMatch(/too much time or memory|nested too deep/);
});

describe('the Finder', () => {
  const PATHS = [
    'a.php',
    '.b.php',
    'bin/run',
    'src/c.php',
    'src/d.tpl',
    'src/old/e.php',
    'src/older/f.php',
    'lib/x/src/g.php',
  ];

  test.each([
    ['', 'a c e f g'],
    ["->in(__DIR__ . '/src/')", 'c e f'],
    ["->in(['lib/*/src', './src/old'])", 'e g'],
    ["->in(__DIR__)->exclude('old')", 'a c f g'],
    ["->in('src')->exclude('src/old')", 'c e f'],
    ["->in('.')->notPath('src/old')", 'a c g'],
    ["->in('.')->notPath('#^SRC/#i')", 'a g'],
    ["->in('.')->path('src/')->notName(['c.*', '/^e/'])", 'f g'],
    ["->in('src')->name('*.tpl')->depth('< 1')", 'c d'],
    ["->in('.')->depth(0)->ignoreDotFiles(false)", 'a b'],
    ["->in('lib')->append([__DIR__ . '/bin/run', '.b.php'])", 'b run g'],
    ["->append(PhpCsFixer\\Finder::create()->in('lib'))", 'g'],
  ])('%s', async (calls, expected) => {
    const config = await read(returning('[]', `->setFinder(PhpCsFixer\\Finder::create()${calls})`));
    const found = PATHS.filter((path) => config.lists(path) && !config.excludes(path) && config.readsAsPhp!(path));
    expect(found.map((path) => /(\w+)(?:\.\w+)?$/.exec(path)![1]).join(' ')).toBe(expected);
  });
});

test('any program gives a configuration or a place', async () => {
  const atom = fc.constantFrom(
    ...['$a', '$b', '$c', '$c', 'true', 'null', '0', '1.5', "''", "'src'", "'@PSR2'", "'cast_spaces'", "'__proto__'"],
    ...["'constructor'", "'/(/'", "'*.{a,b'", "'..'", '__DIR__', '"$a[0] $b"', '[]', 'new PhpCsFixer\\Finder()'],
  );
  const method = fc.constantFrom(...'setRules setFinder getFinder setIndent in name notPath append depth x'.split(' '));
  const name = fc.constantFrom(
    ...'array_merge array_fill_keys dirname implode sprintf str_repeat realpath f'.split(' '),
  );
  const { expression } = fc.letrec<{ expression: string }>((tie) => {
    const pair = fc.tuple(tie('expression'), tie('expression'));
    return {
      expression: fc.oneof(
        { maxDepth: 3 },
        atom,
        fc.tuple(pair, fc.constantFrom('.', '+', '?:', '&&')).map(([[a, b], operator]) => `(${a} ${operator} ${b})`),
        pair.chain(([a, b]) =>
          fc.constantFrom(`[${a} => ${b}]`, `[${a}, ...[${b}]]`, `(${a})[${b}]`, `(require ${a})`),
        ),
        fc.tuple(pair, name).map(([[a, b], each]) => `${each}(${a}, ${b})`),
        fc.tuple(pair, method).map(([[a, b], each]) => `(${a})->${each}(${b})`),
      ),
    };
  });
  const statement = fc
    .tuple(expression, expression, method)
    .chain(([a, b, each]) =>
      fc.constantFrom(
        ...[`$a = ${a};`, `$b[${a}] = ${b};`, `$a .= ${a};`, `unset($b[${a}]);`, `if (${a}) $a = ${b};`],
        ...[`foreach (${a} as $a) ${b};`, `$c->${each}(${a});`, `$c->getFinder()->${each}(${a});`],
        `$c->setRules([${a} => ${b}]);`,
      ),
    );
  await fc.assert(
    fc.asyncProperty(fc.array(statement, { maxLength: 3 }), async (statements) => {
      const config = await read(`${CONFIG} $a = 'a'; $b = [];\n${statements.join('\n')}\nreturn $c;`);
      if (config.isUnknown) expect(config.notices![0]).toMatch(/^\.php-cs-fixer\.php:\d+: /);
      else expect(typeof config.excludes('src/a.php')).toBe('boolean');
    }),
    { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) },
  );
});
