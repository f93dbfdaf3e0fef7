import { globalsElementsOf, scopesOf } from '../../src/analysis/variables/scopes.js';
import { parsePhp } from '../../src/php/php-file.js';
import { Source } from '../../src/text/source.js';

const parse = (code) => parsePhp(new Source(`<?php ${code}`));

/** For each scope, its variables and what is done with them. */
const summarize = (code) =>
  scopesOf(parse(code)).map(({ variables }) =>
    [...variables.values()].map(({ name, uses }) => `${name}:${uses.map(({ access }) => access)}`).join(' '),
  );

test.each([
  ['$a = $b; $a .= 1; $a[$i][] = 2; $a->b++; $c ??= 1;', ['a:write,update,element-write,update b:read i:read c:write']],
  ['foreach ($a as $k => [$x, "y" => &$y]) {} try {} catch (E $e) {}', ['a:read k:write x:write y:write e:write']],
  [
    'isset($a["b"]); $c ?? $d; unset($e); f($g); $h = &$i;',
    ['a:test c:test d:read e:unset g:argument h:write i:reference'],
  ],
  ['function f($a) { global $b; static $c = 1, $d; } $e;', ['e:read', 'a:parameter b:global c:static d:static']],
  ['function ($p) use ($a, &$b) { $a; };', ['a:read b:reference', 'p:parameter a:capture,read b:capture']],
  ['fn ($a) => fn ($b) => $a + $b + $c;', ['c:read', 'a:parameter,read', 'b:parameter,read']],
  ['A::$b; A::$c(); $this->d; $_GET; "$e {$f} ${g}"; compact("h");', ['c:read e:read f:read g:read h:read']],
  ['class A { public $a { set { $b = $value; } } }', ['', 'b:write']],
])('%s', (code, expected) => expect(summarize(code)).toEqual(expected));

test.each([
  ['$$a = 1;', true],
  ['extract($a);', true],
  ['parse_str($a);', true],
  ['require "a.php";', true],
  ['parse_str($a, $b); function f() { extract($a); }', false],
])('%s makes the scope dynamic: %s', (code, dynamic) => expect(scopesOf(parse(code))[0].dynamic).toBe(dynamic));

test('lists the elements of $GLOBALS', () => {
  expect(globalsElementsOf(parse('$GLOBALS["a"] = $GLOBALS[$b];'))).toMatchObject([{ name: 'a', access: 'write' }]);
});
