// The sniffs that rulesets add to PSR12 most, with their properties.
import { found, script } from '../support/lint.js';

const SLEVOMAT = 'SlevomatCodingStandard';

function under(rules, ...lines) {
  const elements = Object.entries(rules).map(([sniff, properties]) => {
    const list = Object.entries(properties).map(([name, value]) => `<property name="${name}" value="${value}"/>`);
    return `<rule ref="${sniff}"><properties>${list.join('')}</properties></rule>`;
  });
  return found({ 'phpcs.xml': `<ruleset name="Inn">${elements.join('')}</ruleset>`, 'a.php': script(...lines) });
}

test.each([
  [{ PSR12: {}, 'Generic.Formatting.SpaceAfterNot': {} }],
  [{ 'Generic.Formatting.SpaceAfterNot': {}, PSR12: {} }],
])('a space after ! is asked for in either order of the rules (%#)', async (rules) => {
  expect(await under(rules, '$a = !$b;', '$a = ! $b;')).toEqual(['3 unary-spacing']);
});

test('a cramped dot is one finding for two sniffs', async () => {
  const rules = { PSR12: {}, 'Squiz.Strings.ConcatenationSpacing': { spacing: 1, ignoreNewlines: true } };
  expect(await under(rules, '$a = $b.$c;', '$a = $b  . $c', '    . $d;')).toEqual([
    '3 concatenation-spacing',
    '4 concatenation-spacing',
  ]);
});

test('ignoreNewlines for parentheses does not excuse square brackets', async () => {
  const rules = {
    'Squiz.Arrays.ArrayBracketSpacing': {},
    'Generic.WhiteSpace.ArbitraryParenthesesSpacing': { ignoreNewlines: true },
  };
  expect(await under(rules, '$key = $keys[', '    $room', '] + (', '    $floor', ');')).toEqual([
    '3 bracket-padding',
    '5 bracket-padding',
  ]);
});

test.each([
  ['Generic.Formatting.SpaceAfterCast', '(int)', 'cast-spacing'],
  ['Generic.Formatting.SpaceAfterNot', '!', 'unary-spacing'],
])('%s asks for exactly the spacing that it is given', async (sniff, operator, rule) => {
  const lines = [' ', '  ', '   '].map((gap) => `$free = ${operator}${gap}$room;`);
  expect(await under({ [sniff]: { spacing: 2 } }, ...lines)).toEqual([`3 ${rule}`, `5 ${rule}`]);
});

test('docblocks count as uses of an import only under searchAnnotations', async () => {
  const lines = ['use Inn\\Key;', '/** @var Key $key */'];
  const sniff = `${SLEVOMAT}.Namespaces.UnusedUses`;
  expect(await under({ [sniff]: {} }, ...lines)).toEqual(['3 unused-imports']);
  expect(await under({ [sniff]: { searchAnnotations: true } }, ...lines)).toEqual([]);
});

test.each([
  [{}, 'declare(strict_types = 1);', []],
  [{}, 'declare(strict_types=1);', ['3 strict-types-layout']],
  [{ spacesCountAroundEqualsSign: 0, newlinesCountBetweenOpenTagAndDeclare: 2 }, 'declare(strict_types=1);', []],
  [{ declareOnFirstLine: true }, 'declare(strict_types = 1);', ['3 strict-types-layout']],
  [{}, 'start();', ['1 strict-types']],
])('DeclareStrictTypes with %j on %j', async (properties, line, findings) => {
  expect(await under({ [`${SLEVOMAT}.TypeHints.DeclareStrictTypes`]: properties }, line)).toEqual(findings);
});

test('absoluteLineLimit makes an error of a warning', async () => {
  const rules = { 'Generic.Files.LineLength': { lineLimit: 10, absoluteLineLimit: 14 } };
  expect(await under(rules, 'book($room);', 'book($room, 2);')).toEqual(['3 line-length?', '4 line-length']);
});

test('eolChar chooses the line end', async () => {
  expect(await under({ 'Generic.Files.LineEndings': { eolChar: '\\r\\n' } }, 'start();')).toEqual(['1 line-endings']);
});

test.each(['Symfony', 'Symfony2'])('%s stands for the symfony preset', async (name) => {
  expect(await under({ [name]: {} }, '$isFirst = $floor === 1;')).toContain('3 yoda-conditions');
});
