import { SNIFFS } from '../../../src/compat/phpcs/catalog.js';
import { standardNamed } from '../../../src/compat/phpcs/standards.js';
import { found, open, script } from '../../support/lint.js';
import { linterUnder } from '../../support/preset-linter.js';

test.each([
  ['PSR2', 43],
  ['PSR12', 60],
])('every sniff of %s has an entry, and no rule needs a second instance', async (name, count) => {
  const { sniffs } = standardNamed(name);
  expect(new Set(sniffs).size).toBe(count);
  expect(sniffs.filter((sniff) => !SNIFFS.has(sniff))).toEqual([]);
  const { ruleSet } = await open({ 'a.php': '' }, 'a.php', { preset: name.toLowerCase() });
  const rules = ruleSet.layers[0].instances.map(({ rule }) => rule);
  expect(rules).toEqual([...new Set(rules)]);
});

test.each([
  ['indent-character: { use: tabs }', 'if ($a) {\n    f();\n}', '4 indent-character'],
  ['indent-character: { use: tabs, allowAlignment: true }', 'if ($a) {\n    f();\n}', '4 indent-character'],
  ['unary-spacing: { afterNot: space, beforeNot: true }', '$a = !$b;', '3 unary-spacing'],
])('a style that another sniff asks for is still an error: %s', async (choice, code, finding) => {
  const files = { '.github/linephant.yml': `extends: psr12\nrules:\n  ${choice}\n`, 'a.php': script(code) };
  expect(await found(files)).toEqual([finding]);
});

const BEYOND_PHPCS = [
  ['an import below other code', 'start();\n\nuse Inn\\Key;', 'import-position'],
  ['a long type in a declaration', 'function book(boolean $late)\n{\n}', 'short-type-names'],
  ['a space after ++ before a variable variable', '++ $$counter;', 'unary-spacing'],
  ['a space inside ?:', '$name = $given ? : $family;', 'operator-spacing'],
  ['a class expression without parentheses', '$room = new ($kind);', 'new-parentheses'],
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
