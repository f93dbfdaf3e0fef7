// Sniffs and rules about names that are on at the same time.
import { open, script } from '../support/lint.js';

const PEAR_CLASSES = 'PEAR.NamingConventions.ValidClassName';
const PEAR_PROPERTIES = 'PEAR.NamingConventions.ValidVariableName';
const NOT_PASCAL_CASE = 'Squiz.Classes.ValidClassName.NotCamelCaps';

const bothOrders = (first, second) => [
  [first, second],
  [second, first],
];

/** The line and the codes of each finding of one rule. */
async function under(refs, rule, ...lines) {
  const ruleset = `<ruleset name="Inn">${refs.map((ref) => `<rule ref="${ref}"/>`).join('')}</ruleset>`;
  const { findings } = await open({ 'phpcs.xml': ruleset, 'a.php': script(...lines) });
  return findings.filter((each) => each.rule === rule).map(({ line, codes }) => [line, ...codes.toSorted()]);
}

describe.each(bothOrders('PSR12', PEAR_CLASSES))('%s, then %s', (...refs) => {
  test('a class name that only one sniff allows is reported', async () => {
    expect(await under(refs, 'naming', 'class Room_Key {}')).toEqual([[3, NOT_PASCAL_CASE]]);
  });

  test('a class name that neither allows is one finding with the codes of both', async () => {
    expect(await under(refs, 'naming', 'class roomKey {}', 'class RoomKey {}')).toEqual([
      [3, `${PEAR_CLASSES}.StartWithCapital`, NOT_PASCAL_CASE],
    ]);
  });
});

test.each(bothOrders('PSR12', PEAR_PROPERTIES))('%s and %s both have their say on underscores', async (...refs) => {
  const lines = ['class Room {', 'private $_key;', 'private $bed;', 'public $_name;', '}'];
  expect(await under(refs, 'member-underscore', ...lines)).toEqual([
    [4, 'PSR2.Classes.PropertyDeclaration.Underscore'],
    [5, `${PEAR_PROPERTIES}.PrivateNoUnderscore`],
    [6, `${PEAR_PROPERTIES}.PublicUnderscore`, 'PSR2.Classes.PropertyDeclaration.Underscore'],
  ]);
});

test.each([
  ['naming', '{ naming: { variables: camelCase }, camel-case-uses: error }', '$room_key = 1;'],
  ['numbered-variables', '{ numbered-variables: error, name-digits: error }', 'function f($room1,\n$room2) {}'],
  [
    'short-variable-name',
    '{ short-variable-name: error, name-length: { minCharacters: { variables: 2 } } }',
    '$r = 1;',
  ],
  ['quotes', '{ quotes: { patterns: double }, escaped-apostrophes: error }', "preg_match('/it\\'s/', $text);"],
  ['keyword-case', '{ keyword-case: error, self-reference: { spelling: true } }', 'class Room { const A = SELF::B; }'],
])('a fault that %s reports is not reported again by a second rule', async (rule, rules, code) => {
  const { findings } = await open({ '.github/linephant.yml': `extends: []\nrules: ${rules}\n`, 'a.php': script(code) });
  const { start } = findings.at(-1);
  expect(findings.filter((each) => each.start === start).map((each) => each.rule)).toEqual([rule]);
});
