// Sniffs that share a layout rule keep their own properties.
import { SniffSelection } from '../../src/compat/phpcs/selection.js';
import { standardNamed } from '../../src/compat/phpcs/standards.js';
import { found, script } from '../support/lint.js';

function rulesetOf(rules) {
  const elements = Object.entries(rules).map(([sniff, properties]) => {
    const list = Object.entries(properties).map(([name, value]) => `<property name="${name}" value="${value}"/>`);
    return `<rule ref="${sniff}"><properties>${list.join('')}</properties></rule>`;
  });
  return `<ruleset name="Mill">${elements.join('')}</ruleset>`;
}

const under = (rules, ...lines) => found({ 'phpcs.xml': rulesetOf(rules), 'a.php': script(...lines) });

test('padding that is set for foreach is asked of no other structure', async () => {
  const rules = {
    'PSR2.ControlStructures.ControlStructureSpacing': {},
    'Squiz.ControlStructures.ForEachLoopDeclaration': { requiredSpacesAfterOpen: 1, requiredSpacesBeforeClose: 1 },
  };
  expect(await under(rules, 'while ($isWindy) {', '    grind();', '}')).toEqual([]);
  expect(await under(rules, 'foreach ($sacks as $sack) {', '}')).toEqual([
    '3 control-parentheses',
    '3 control-parentheses',
  ]);
});

test('the arguments of an anonymous class take the indent of calls, and not that of named classes', async () => {
  const indentedBy = (spaces) => ['$mill = new class (', `${' '.repeat(spaces)}$wind`, ') {', '};'];
  const classes = { PSR12: {}, 'PSR2.Classes.ClassDeclaration': { indent: 2 } };
  expect(await under(classes, ...indentedBy(4))).toEqual([]);
  expect(await under(classes, ...indentedBy(2))).toEqual(['4 indent']);
  const calls = { 'PSR2.Methods.FunctionCallSignature': { indent: 2 } };
  expect(await under(calls, ...indentedBy(2))).toEqual([]);
  expect(await under(calls, ...indentedBy(4))).toEqual(['4 indent']);
});

test('phpcs:set changes the indent of one sniff, and can change it back', async () => {
  const set = (size) => `// phpcs:set PSR2.Methods.FunctionCallSignature indent ${size}`;
  const call = ['grind(', '  $wheat', ');'];
  expect(await under({ PSR12: {} }, set(2), ...call, set(4), ...call)).toEqual(['9 indent']);
});

test('the size that a configuration chooses holds for the lists of a standard too', async () => {
  const files = {
    '.github/linephant.yml': 'extends: psr12\nrules:\n  indent: { size: 2 }\n',
    'a.php': script('if ($isWindy) {', '  grind(', '    $wheat', '  );', '}'),
  };
  expect(await found(files)).toEqual([]);
});

test.each(['PSR2', 'PSR12'])('under %s each layout rule runs once', (name) => {
  const { choices } = SniffSelection.of(standardNamed(name)).toPart('only-on');
  expect(choices.filter(({ instances }) => instances.length > 1).map(({ rule }) => rule)).toEqual([]);
});
