// The rules for indents, braces and lists, as they work together under a configuration.
import { found, open, script } from '../../../support/lint.js';

const CLEAN = script(
  'function total(',
  '    array $items,',
  '    int $postage',
  ') {',
  '    /**',
  '     * Gifts are free.',
  '     */',
  '    $prices = array_map(',
  '        function ($item) {',
  '            if ($item->isGift) {',
  '                return 0;',
  '            }',
  '            return $item->price;',
  '        },',
  '        $items',
  '    );',
  '    switch (count($prices)) {',
  '        case 0:',
  '            // Nothing to send.',
  '            return 0;',
  '        default:',
  '            return array_sum([',
  '                $postage,',
  '                ...$prices,',
  '            ]);',
  '    }',
  '}',
);

const ruleset = (...rules) => `<?xml version="1.0"?>\n<ruleset name="Shop">${rules.join('')}</ruleset>`;
const sniff = (name, properties = {}) => {
  const list = Object.entries(properties).map(([key, value]) => `<property name="${key}" value="${value}"/>`);
  return `<rule ref="${name}"><properties>${list.join('')}</properties></rule>`;
};

async function fix(code) {
  const { linter, file } = await open({ 'a.php': code });
  let rounds = -1;
  const { text } = linter.fix(file, (findings) => (rounds++, findings)).source;
  return { text, rounds };
}

test.each(['  ', '   ', '\t', '      '])('code indented by %j comes out right in few rounds', async (unit) => {
  const { text, rounds } = await fix(CLEAN.replace(/^(?: {4})+/gm, (indent) => unit.repeat(indent.length / 4)));
  expect(text).toBe(CLEAN);
  expect(rounds).toBeLessThanOrEqual(4);
});

test('nested bodies without braces get them, each at its level', async () => {
  const { text } = await fix(script('foreach($a as $b) if($b) f($b, [', '    1,', ']); else g();'));
  expect(text).toBe(
    script(
      'foreach ($a as $b) {',
      '    if ($b) {',
      '        f($b, [',
      '            1,',
      '        ]);',
      '    } else {',
      '        g();',
      '    }',
      '}',
    ),
  );
});

test('a line that several sniffs fault for its indent has one finding', async () => {
  const { findings } = await open({ 'a.php': script('if ($a) {', '    f();', '  }') });
  expect(findings.map(({ codes }) => codes)).toEqual([
    ['Generic.WhiteSpace.ScopeIndent.IncorrectExact', 'Squiz.WhiteSpace.ScopeClosingBrace.Indent'],
  ]);
});

test('what PHP_CodeSniffer lets pass is a warning under psr12, and nothing under its ruleset', async () => {
  const files = { 'a.php': script('if ($a) {', '        f();', '}', 'while (g());') };
  expect(await found(files)).toEqual(['4 indent?', '6 braces-required?']);
  expect(await found({ ...files, 'phpcs.xml': ruleset('<rule ref="PSR12"/>') })).toEqual([]);
});

test('each sniff keeps its own indent', async () => {
  const files = { 'a.php': script('if ($a) {', '  f(', '      1', '  );', '}') };
  const rules = ['<rule ref="PSR12"/>', sniff('Generic.WhiteSpace.ScopeIndent', { indent: 2 })];
  expect(await found({ ...files, 'phpcs.xml': ruleset(...rules) })).toEqual([]);
  rules.push(sniff('PSR2.Methods.FunctionCallSignature', { indent: 2 }));
  expect(await found({ ...files, 'phpcs.xml': ruleset(...rules) })).toEqual(['5 indent']);
});

test('a ruleset may swap the brace of functions for that of Kernighan and Ritchie', async () => {
  const xml = ruleset(
    '<rule ref="PSR12"><exclude name="Squiz.Functions.MultiLineFunctionDeclaration.BraceOnSameLine"/></rule>',
    '<rule ref="Generic.Functions.OpeningFunctionBraceKernighanRitchie"/>',
  );
  const result = await open({ 'a.php': script('function f()', '{', '}'), 'phpcs.xml': xml });
  expect(result.findings.map(({ codes }) => codes)).toEqual([
    ['Generic.Functions.OpeningFunctionBraceKernighanRitchie.BraceOnNewLine'],
  ]);
  expect(result.fix().text).toBe(script('function f() {', '}'));
});
