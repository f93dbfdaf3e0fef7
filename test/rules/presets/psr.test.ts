import { RULES } from '../../../src/lint/catalog.js';
import { PSR12, PSR2 } from '../../../src/compat/phpcs/standards.js';
import { linterUnder } from '../../support/preset-linter.js';

test.each([
  [PSR2.name, PSR2, 43],
  [PSR12.name, PSR12, 60],
])('a rule stands in for every sniff of %s', (_, { sniffs }, count) => {
  const covered = new Set([...RULES.values()].flatMap(({ phpcs }) => Object.keys(phpcs ?? {})));
  expect(new Set(sniffs).size).toBe(count);
  expect(sniffs.filter((sniff) => !covered.has(sniff))).toEqual([]);
});

const BEYOND_PHPCS = [
  ['an import below other code', 'start();\n\nuse Inn\\Key;', 'import-position'],
  ['a long type in a declaration', 'function book(boolean $late)\n{\n}', 'short-type-names'],
  ['a type in capitals in an arrow function', '$twice = fn (FLOAT $rate) => $rate * 2;', 'type-case'],
  ['a space before ++ after an element', '$nights[1] ++;', 'unary-spacing'],
  ['a space inside ?:', '$name = $given ? : $family;', 'operator-spacing'],
  ['a class expression without parentheses', '$room = new ($kind);', 'new-parentheses'],
  ['a qualified literal in capitals', '$guest = \\NULL;', 'literal-case'],
  ['a constant beside a side effect', 'const FLOORS = 4;\nstart();', 'side-effects'],
  [
    'a null default before a required parameter',
    'function book(Guest $guest = null, $room)\n{\n}',
    'default-parameters-last',
  ],
  [
    'an autoloader that throws',
    'spl_autoload_register(fn ($class) => find($class) or throw $fault);',
    'silent-autoloader',
  ],
];

describe.each(BEYOND_PHPCS)('%s', (_, code, rule) => {
  const findingsUnder = async (preset) =>
    (await linterUnder(`extends: ${preset}`, 'inn.php')).findings(`<?php\n\n${code}\n`);

  test('is a warning without a code under psr12', async () => {
    expect(await findingsUnder('psr12')).toMatchObject([{ rule, severity: 'warning', codes: [] }]);
  });

  test('passes psr2', async () => {
    expect(await findingsUnder('psr2')).toEqual([]);
  });
});

test('psr12 passes the first line that the PSR gives a template', async () => {
  const { places } = await linterUnder('extends: psr12', 'lobby.phtml');
  expect(places('<?php declare(strict_types=1) ?>\n<h1><?= -$floor ?></h1>\n')).toEqual([]);
});

test('psr12 settles the header and the members of an old class', async () => {
  const { fixed } = await linterUnder('extends: psr12', 'Key.php');
  const old =
    '\uFEFF<? namespace Inn;\r\nuse \\Spa\\Tag;\r\nclass Key\r\n{\r\n    use Tag, Chip;\r\n    static $made=0, $lost=NULL;\r\n}\r\n?>\r\n';
  expect(fixed(old).toString()).toBe(
    '<?php\n\nnamespace Inn;\n\nuse Spa\\Tag;\n\nclass Key\n{\n    use Tag;\n    use Chip;\n\n' +
      '    public static $made = 0;\n    public static $lost = null;\n}\n',
  );
});
