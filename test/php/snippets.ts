// One snippet a line, put after `<?php ` unless it starts outside PHP. ⏎ and ␍ stand for LF and CR, ⇥ for a tab.
const snippets = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.replaceAll('⏎', '\n').replaceAll('␍', '\r').replaceAll('⇥', '\t'))
    .map((code) => (/^(<\?|#!|text)/.test(code) ? code : `<?php ${code}`));

/** Valid in the PHP of Debian 12 (8.2), which the tests ask where it is installed. */
export const VALID = snippets(String.raw`
function readonly($a) {} readonly(1);
namespace Match; echo 1;
namespace List\Default; use A\{B, C as D, function e, const F,};
namespace { echo 1; } namespace A\B { use C; }
namespace A; echo namespace\f(), namespace\C::D;
use function a, b; use const C\D as E;
$a-> /* c */ list(); $a?->class; A::new(); A::class; $a::class;
class A { public (B&C)|null $x; function __construct(public (B&C)|D $y, readonly int $z) {} }
f(...$a, b: 1); f(a /* c */ : 1); f(array: 1, class: 2,); f(...); $a->b(...); A::b(...);
$a instanceof ($b); new ($a . 'b')(); new $a->b['c']; new $a::$b; new static; new A::$b();
clone ($a)->b; clone $a->b(); (clone $a)->b;
echo match ($a) { 1, 2, => 3, default, => 4, }; match (1) {};
function g() { YIELD FROM a(); yield  from b(); yield; $a = yield; yield $a => $b; f(yield, 1); [yield]; }
enum⇥A {} enum B: string implements C { case D = 'd'; const E = self::D; case list = 'l'; }
class Enum {} class A extends Enum {} function enum() {} enum(); const enum = 1; new Enum; enum::A;
echo b<<<A⏎x⏎A;
echo <<<A⏎  {$f(<<<B⏎   x⏎   B)}⏎⏎  A . 'y', <<<'C'⏎C;
echo <<<A␍⏎  x␍⏎␍⏎  A;
#[A(b ? .5 : c ?? d), E] #[F # note⏎] function f(#[G] $a) {} #[H] static fn() => 1; new #[I] class {};
static fn() => 1; function () use ($a, &$b,) {}; static function () {}; static::a(); static $a = 1, $b;
A;
fn&($a): static => $a; fn() => fn() => throw new A;
echo "$a[0] $a[-1] $a[b] $a[$b] $a->b $a?->b {$a['b']->c()} ${'$'}{a} ${'$'}{a[0]} ${'$'}{$a} \$a $ {a} \u{41} \u";
echo ${'`'}ls $a${'`'}, b'x', B"x $a", 'a\\';
echo 0x1F, 0b1, 0o17, 017, 1_000, 1.e3, .5, 1 . 2, 09.5, 1E+3;
[$a, ...$b, 'k' => &$c][0] ?? 1; f($a[]); isset($a[0]->b, A::$c, A::B[0]);
[$a, [, $b]] = $c; list(, $a, list($b)) = $c; ['a' => &$a] = $b; foreach ($a as $k => [$b, , [, $c]]) {}
foreach ($a as &$b): endforeach; foreach ($a as list($b, $c)); foreach ($a as $b->c => $d['e']) {}
for (;;); for ($a = 1, $b = 2; ; $a++): endfor; while (1): endwhile; do ; while (0); declare(ticks=1): enddeclare;
switch ($a) { ; case 1; case 2: { break 1; } default: } switch ($a): case 1: default: endswitch; switch ($a) {}
if ($a): elseif ($b): if ($c) {} else {} ; else: endif; if ($a) if ($b) ; else ; else ;
try {} catch (A | \B) {} catch (C $e) {} finally {}
a: goto a;
global $a, $$b, ${'$'}{'c'}; unset($a, $b[1],); isset($a, $b,); empty($a); eval('1;'); exit; die(); exit(1);
$$a(); ${'$'}{'a'}[0]; $a->{'b'}(); $a->$b['c'](); A::{'b'}(); A::$$b; 'f'(); "a$b"[0]; [1][0]; A::B[0]; A::B::C; __DIR__[0];
!$a = 1; $a = &$b; $a ? $b : $c = 1; -$a ** 2; !$a instanceof B; @$a['b']; (int) $a; ( string )$a; print print 1;
$a = include 'b' or die; require_once('a') . 'b'; $a and print 1; $a <> $b; $a ??= 1;
class A { use B, C { B::d insteadof C; d as protected; C::d as private e; e as list; } use F {} var $g; const H = 1, I = 2; }
abstract class A { abstract static function &list(?int ...$a): ?static; final protected const B = 1; static ?A $b; }
interface A extends B, C { const D = 1; function e(); } trait F { abstract function g(); } final readonly class H {}
new class (1) extends A implements B {}; function f(A $a = new A, A&B $b = new A, &...$c): never {}
const A = 1, B = 2; __halt_compiler(); ' "
echo 1 ?> a <?= 1, 2 ?> <?php if ($a): ?> b <?php else: ?> <?php endif ?>
switch ($a): ?>⏎<?php case 1: ?> a <?php break ?><?php endswitch ?>
class A { function b() { ?> c <?php } } // d ?> e
for ($a = 1 ?><?php ; ) {}
#!/usr/bin/env php⏎<?php declare(strict_types=1); namespace A;
<?xml version="1.0"?><?php echo 1;
<?php
class A { use B { c as public private; } }
echo "$a[0x1F] $a[0b1] $a[1_0] $a[007] {$a::B()} {$a::$b} {$a::B[0]}";
namespace A; use A\B, C\d; use function C\B; class B {} function d() {}
list(list($a), $b) = $c; foreach ($a as list($b, list($c))) {} [[$a]] = [[1]];
if ($a) f(); else if ($b): elseif ($c): else: endif;
text <? but no code
`);

/** Valid only in an older or a newer PHP. */
export const VALID_ELSEWHERE = snippets(String.raw`
$a =& new A; f(&$a); echo $a{0}, $a->b{1}; (unset) $a; (real) $a; $a ? 1 : $b ? 2 : 3; while (1) break $a;
function f($a, $a) { break; } switch ($a) { default: default: } list() = $a;
class Match {} function match() {} match(1); new Match; Match::a(); function f(Match $a) {} class B extends Match {}
function fn() {} fn(1); class Readonly {} new Readonly;
#[todo] tidy this up⏎echo 1;
class A extends\B implements\C {} $a instanceof\D;
class Trait {} function yield() {} function finally() {}
echo <<<A⏎ A b⏎A;⏎
use A \ B; echo A \ B \ c(), \ D;
class A { const int|string B = 1; const ?C D = null; } echo A::{'B'}; new readonly class {};
function g() { yield /* all */ from a(); static $a = f(); }
class A { public int $a = 1 { GET => 1; final set(int $v) { } } abstract $b { &get; } public private(SET) int $c; }
class A { function __construct(public $a = 1 { get => 1; }, final $b, private(set) int $c) {} }
new A()->b(); new A()::B; new A()['a']; new class {}->a; exit(status: 1); $a = exit(...);
(void) f(); $a |> b(...) |> (fn($c) => $c); clone($a, ['b' => 1]); clone($a,); clone(object: $a); $a = clone(...);
#[A] const B = static function () {}; 
`);

/** The fault is on the last line. */
export const INVALID = snippets(String.raw`
echo 1
echo 'a;
echo "a $b;
/* a
echo 089;
echo 1_;
echo "\u{zz}";
echo 1 < 2 < 3;
echo 1 == 2 != 3;
function f(?int|string $a) {}
new A->b();
class A { $b; }
function () {}
f() = 2;
1 = 2;
$a?->b = 1;
[1,,2];
[] = $a;
try {}
try echo 1; catch (A $a) {}
echo 1;⏎namespace A;
echo 1;⏎declare(strict_types=1);
namespace A;⏎namespace B {}
namespace A { }⏎echo 1;
namespace A { ⏎namespace B {} }
$a = ${'\x01'} 1;
if ($a) { echo 1;
echo 1; }
f(1, , 2);
f(a: 1, 2);
f(...$a, 2);
echo;
$a = ;
$a->;
else {}
if ($a): else if ($b): endif;
if ($a): endwhile;
while (1) endwhile;
foreach ($a as 1) {}
foreach ($a as &$k => $v) {}
foreach ($a) {}
switch ($a) { echo 1; }
echo match ($a) { default => 1, default => 2 };
echo match ($a) { 1 => 2,, };
class A { function b(); }
class A { abstract function b() {} }
class A { abstract function b(); }
class A { public public $b; }
class A { function b() {} function B() {} }
class A { const B; }
class A { case B; }
class A extends B, C {}
class A { class B {} }
class {}
class self {}
interface A { function b() {} }
final abstract class A {}
public class A {}
public function f() {}
function f(...$a, $b) {}
function f(...$a = 1) {}
function f() { use A; }
function f() { const A = 1; }
function f(): void { return 1; }
function list() {}
function f() {}⏎function F() {}
use A\B;⏎use C\B;
use A\{};
$this = 1;
isset(1 + 1);
isset();
unset();
unset(f());
global $a->b;
static $a->b;
echo $a[];
echo "$a['b']";
echo <<<A⏎a⏎ B;
echo <<<A⏎ a⏎  A;
list($a);
#[A] echo 1;
${'<<<<<<<'} HEAD
echo <<<A⏎ ⇥a⏎ ⇥A;
echo <<<A⏎⇥a⏎ A;
use A\{B, \C};
use A{B};
use A, B,;
use namespace\A;
namespace \A;
namespace namespace\A;
class A extends B\ {}
count(list($a, $b));
$a = [list($b)];
[list($a)] = $b;
list([$a]) = $b;
echo "{$a::B}";
echo "$a[1x]";
$a = &1;
$a = [&A::B];
class A { private ?static $b; }
function f(int|static $a) {}
function f(static $a) {}
class A { var function b() {} }
class A { var static $b; }
class A { public var $b; }
enum A { public case B; }
class A { public $b { public get => 1; } }
class A { private (set) int $b; }
$a = public function () {};
$a = static static fn() => 1;
#[$a] class B {}
class A { use B { c as ?><?= d; } }
use A\B;⏎class b {}
namespace A; class B {}⏎use C\B;
use function A\b;⏎function b() {}
use const A\B;⏎const B = 1;
`);
