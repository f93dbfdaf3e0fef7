// For each equivalence, pairs that need it, and similar pairs that differ. Each text follows `<?php `.
// A third item gives the project's PHP or the allowed.
export const EXAMPLES = {
  phpTags: {
    same: [
      ['?>a<?php echo $b ?>', '?>a<?= $b ?>'],
      ['f(); ?><?php g();', 'f(); g();'],
    ],
    different: [
      ['?>a<?php $b ?>', '?>a<?= $b ?>'],
      ['f(); ?> <?php g();', 'f(); g();'],
    ],
  },
  allowedOutput: {
    same: [
      ['f(); ?>\n\n', 'f();', { allowed: ['file-edges'] }],
      ['?><B><?php f();', '?><b><?php f();', { allowed: ['markup'] }],
    ],
    different: [
      ['f(); ?>\n\n', 'f();'],
      ['f(); ?>a', 'f();', { allowed: ['file-edges'] }],
      ['?> <?php f();', 'f();', { allowed: ['file-edges'] }],
      ['?><b><?php f();', '?><b><?php g();', { allowed: ['markup'] }],
    ],
  },
  statementEnds: {
    same: [
      ['f() ?>', 'f(); ?>'],
      ['switch ($a) { case 1; default; }', 'switch ($a) { case 1: default: }'],
    ],
    different: [
      ['for ($a;;) {}', 'for (;$a;) {}'],
      ['while ($a); f();', 'while ($a) f();'],
    ],
  },
  emptyStatements: {
    same: [['f();; if ($a) {};', 'f(); if ($a) {}']],
    different: [['if ($a); { f(); }', 'if ($a) { f(); }']],
  },
  trailingCommas: {
    same: [
      ['f([1, 2]);', 'f([1, 2,],);'],
      ['match ($a) { 1, => 2 };', 'match ($a) { 1 => 2, };'],
    ],
    different: [
      ['[, $a] = $b;', '[$a] = $b;'],
      ['[$a, , $b] = $c;', '[$a, $b] = $c;'],
    ],
  },
  emptyArguments: {
    same: [
      ['new A; new class {}; exit;', 'new A(); new class () {}; exit();'],
      ['#[A] function f() {}', '#[A()] function f() {}'],
    ],
    different: [
      ['f;', 'f();'],
      ['$a->b;', '$a->b();'],
      ['exit;', 'exit(1);'],
      ['f();', 'f(...);'],
    ],
  },
  idleParentheses: {
    same: [
      ["require('a'); echo($a); return ($a + 1);", "require 'a'; echo $a; return $a + 1;"],
      ['function &f() { return ($a); }', 'function &f() { return $a; }', { php: 700 }],
      ['function f() { return ($a); }', 'function f() { return $a; }', { php: 506 }],
      ['f(($a + 1), ($b)[0] * ($c), !($d instanceof E));', 'f($a + 1, $b[0] * $c, !$d instanceof E);'],
    ],
    different: [
      ['f(($a));', 'f($a);', { php: 506 }],
      ['new (A);', 'new A;'],
      ['(A)::B;', 'A::B;'],
      ['$a instanceof (B);', '$a instanceof B;'],
      ['$a . ($b + 1);', '$a . $b + 1;'],
      ['return ($a + 1) * 2;', 'return $a + 1 * 2;'],
      ['print($a or $b);', 'print $a or $b;'],
      ['($a->b)();', '$a->b();'],
      ['function &f() { return ($a); }', 'function &f() { return $a; }', { php: 506 }],
    ],
  },
  colonBlocks: {
    same: [
      ['if ($a): f(); elseif ($b): else: endif;', 'if ($a) { f(); } elseif ($b) {} else {}'],
      ['for (;;): endfor; while ($a): endwhile ?>', 'for (;;) {} while ($a) {} ?>'],
      ['switch ($a): case 1: endswitch;', 'switch ($a) { case 1: }'],
    ],
    different: [['while ($a): f(); endwhile;', 'while ($a) {} f();']],
  },
  bareBlocks: {
    same: [
      ['{ f(); g(); } {}', 'f(); g();'],
      ['switch ($a) { case 1: { f(); break; } }', 'switch ($a) { case 1: f(); break; }'],
    ],
    different: [
      ['while ($a) { f(); g(); }', 'while ($a) f(); g();'],
      ['declare(ticks=1) { f(); } g();', 'declare(ticks=1); f(); g();'],
    ],
  },
  namespaceBraces: {
    same: [['namespace A { f(); }', 'namespace A; f();']],
    different: [['namespace A { f(); } namespace { g(); }', 'namespace A; f(); g();']],
  },
  endlessLoops: {
    same: [
      ['for (;;) f();', 'while (true) { f(); }'],
      ['do { f(); } while (true);', 'while (true) { f(); }'],
    ],
    different: [
      ['for (;; $a++) f();', 'while (true) f();'],
      ['do { f(); } while (false);', 'while (false) { f(); }'],
      ['do { f(); } while ($a);', 'while ($a) { f(); }'],
    ],
  },
  optionalBraces: {
    same: [
      ['if ($a) f(); else g();', 'if ($a) { f(); } else { g(); }'],
      ['do f(); while ($a); foreach ($a as $b);', 'do { f(); } while ($a); foreach ($a as $b) {}'],
    ],
    different: [
      ['if ($a) f(); g();', 'if ($a) { f(); g(); }'],
      ['if ($a) if ($b) f(); else g();', 'if ($a) { if ($b) f(); } else g();'],
    ],
  },
  elseIf: {
    same: [
      ['if ($a) {} else if ($b) {} else {}', 'if ($a) {} elseif ($b) {} else {}'],
      ['if ($a) {} else { if ($b) {} }', 'if ($a) {} elseif ($b) {}'],
    ],
    different: [
      ['if ($a) {} if ($b) {}', 'if ($a) {} elseif ($b) {}'],
      ['if ($a) {} else { if ($b) {} f(); }', 'if ($a) {} elseif ($b) {} f();'],
    ],
  },
  modifiers: {
    same: [
      ['class A { var $b; const C = 1; }', 'class A { public $b; public const C = 1; }'],
      ['class A { #[B] static final function c() {} }', 'class A { #[B] final public static function c() {} }'],
      ['readonly final class A {}', 'final readonly class A {}'],
    ],
    different: [
      ['class A { function b() {} }', 'class A { protected function b() {} }'],
      ['class A { function __construct($b) {} }', 'class A { function __construct(public $b) {} }'],
      ['class A { private(set) int $b; }', 'class A { private int $b; }'],
    ],
  },
  declarationLists: {
    same: [
      ['class A { private int $b, $c = 1; }', 'class A { private int $b; private int $c = 1; }'],
      ['class A { use B, C; const D = 1, E = 2; }', 'class A { use B; use C {} const D = 1; const E = 2; }'],
      ['global $a, $b; static $c, $d = 1;', 'global $a; global $b; static $c; static $d = 1;'],
    ],
    different: [
      ['class A { public int $b, $c; }', 'class A { public int $b; public $c; }'],
      ['class A { #[B] public $c, $d; }', 'class A { #[B] public $c; public $d; }'],
      ['class A { public $b, $c; }', 'class A { public $c; public $b; }'],
      ['class A { use B { c as d; } }', 'class A { use B; }'],
    ],
  },
  letterCase: {
    same: [
      ['f(TRUE, Null, __dir__, A::CLASS);', 'f(true, null, __DIR__, A::class);'],
      ['declare(STRICT_TYPES=1);', 'declare(strict_types=1);'],
    ],
    different: [
      ['A::B;', 'A::b;'],
      ['$a->B;', '$a->b;'],
      ['f(true);', 'f(false);'],
      ['const A = 1;', 'const a = 1;'],
    ],
  },
  builtInClassCase: {
    same: [
      ['new stdclass;', 'new stdClass;'],
      ['namespace A; try {} catch (\\exception $e) {}', 'namespace A; try {} catch (\\Exception $e) {}'],
      ['$a instanceof closure; datetime::f();', '$a instanceof Closure; DateTime::f();'],
    ],
    different: [
      ['namespace A; new exception;', 'namespace A; new Exception;'],
      ['use A\\B as Exception; new exception;', 'new Exception;'],
      ['exception::class;', 'Exception::class;'],
      ['function f(exception $e) {}', 'function f(Exception $e) {}'],
      ['function f($a = new stdclass) {}', 'function f($a = new stdClass) {}'],
      ['new normalizer;', 'new Normalizer;'],
    ],
  },
  numberCase: {
    same: [['f(0Xff, 0B1, 1E3);', 'f(0xFF, 0b1, 1e3);']],
    different: [
      ['0xA;', '0xB;'],
      ['"$a[0xa]";', '"$a[0xA]";'],
    ],
  },
  octalPrefix: {
    same: [['f(017, 0_7);', 'f(0o17, 0O7);']],
    different: [
      ['17;', '0o17;'],
      ['"$a[017]";', '"$a[0o17]";'],
    ],
  },
  resolvedNames: {
    same: [
      ['use B\\C; use D\\E; use A\\F; new E(new F);', 'use A\\F; use D\\E; new E(new F);'],
      ['use A\\B; new B;', 'new \\A\\B;'],
      ['f(A);', '\\f(\\A);'],
      ['function f(INT $a) { STRLEN($a); }', 'function f(int $a) { strlen($a); }'],
    ],
    different: [
      ['use A\\B; function f() { new B; }', 'function f() { new B; }'],
      ['new B; use A\\B;', 'use A\\B; new B;'],
      ['new Ab;', 'new AB;'],
      ['namespace A; f();', 'namespace A; \\f();'],
      ['function f(int $a) {}', 'function f(\\int $a) {}'],
      ['self::a();', '\\self::a();'],
    ],
  },
  finalStatic: {
    same: [
      [
        'final class A { function f() { new static(static::B); } }',
        'final class A { function f() { new self(self::B); } }',
      ],
      ['enum A { function f() { static::g(); } }', 'enum A { function f() { self::g(); } }'],
    ],
    different: [
      ['class A { function f() { new static; } }', 'class A { function f() { new self; } }'],
      [
        'final class A { function f() { fn() => new static; } }',
        'final class A { function f() { fn() => new self; } }',
      ],
      ['new class { function f() { new static; } };', 'new class { function f() { new self; } };'],
      ['final class A { function f(): static {} }', 'final class A { function f(): self {} }'],
    ],
  },
  memberKinds: {
    same: [
      [
        'class A { function f() {} public $b; const C = 1; use D; }',
        'class A { use D; const C = 1; public $b; function f() {} }',
      ],
    ],
    different: [
      ['class A { function f() {} function g() {} }', 'class A { function g() {} function f() {} }'],
      ['class A { use B; use C; }', 'class A { use C; use B; }'],
      ['enum A { case B; const C = 1; }', 'enum A { const C = 1; case B; }'],
      [
        'class A { function __construct(public $b) {} public $c; }',
        'class A { public $c; function __construct(public $b) {} }',
      ],
    ],
  },
  nullDefaults: {
    same: [['class A { public $b = null; static $c = NULL; }', 'class A { public $b; static $c; }']],
    different: [
      ['class A { public ?int $b = null; }', 'class A { public ?int $b; }'],
      ['class A { public $b = false; }', 'class A { public $b; }'],
      ['class A { public $b = null; }', 'class A { public $c; }'],
    ],
  },
  unionTypes: {
    same: [['function f(null|A $a): int|B|false {}', 'function f(?A $a): B|false|int {}']],
    different: [
      ['function f(A|B $a) {}', 'function f(B|A $a) {}'],
      ['function f(A|iterable $a) {}', 'function f(iterable|A $a) {}'],
      ['function f(?A $a) {}', 'function f(A $a) {}'],
      ['function f(?int $a) {}', 'function f(int|false $a) {}'],
    ],
  },
  implicitNull: {
    same: [
      [
        'function f(A $a = null, int|B $b = null, ...$c) {}',
        'function f(?A $a = null, int|B|null $b = null, ...$c) {}',
      ],
    ],
    different: [
      ['function f(A $a = null, $b) {}', 'function f(?A $a = null, $b) {}'],
      ['function f(mixed $a = null) {}', 'function f(?mixed $a = null) {}'],
      ['function f(int $a = 1) {}', 'function f(?int $a = 1) {}'],
      ['function f(A $a = null) {}', 'function f($a = null) {}'],
    ],
  },
  arraySyntax: {
    same: [['list($a, list(, $b)) = array(1, array());', '[$a, [, $b]] = [1, []];']],
    different: [['$a = array(1);', '$a = (1);']],
  },
  braceOffsets: {
    same: [['$a{0};', '$a[0];']],
    different: [['$a[0];', '$a(0);']],
  },
  variableBraces: {
    same: [
      ['$$a;', '${$a};'],
      ['$a->$b; $a->$b();', '$a->{$b}; $a->{$b}();'],
      ['"${a} ${b[0]} ${$c}";', '"{$a} {$b[0]} {$$c}";'],
    ],
    different: [
      ['$$a;', '$a;'],
      ['${a};', '$a;'],
      ['$$a[0];', '${$a}[0];'],
      ['A::$b;', 'A::{$b};'],
      ['$a->b;', '$a->{b};'],
      ['$a->$b[0];', '$a->{$b}[0];'],
    ],
  },
  castNames: {
    same: [['(integer) $a; ( BOOL ) $a; (real) $a;', '(int) $a; (bool) $a; (float) $a;']],
    different: [['(int) $a;', '(float) $a;']],
  },
  logicalOperators: {
    same: [['if ($a and $b or $c) {}', 'if ($a && $b || $c) {}']],
    different: [
      ['$a = $b or $c;', '$a = $b || $c;'],
      ['$a and $b;', '$a || $b;'],
      ['$a xor $b;', '$a || $b;'],
    ],
  },
  stringValues: {
    same: [
      ['"a\\$\\x41";', "'a$A';"],
      ['"$a $b->c";', '"{$a} {$b->c}";'],
      ['<<<A\n  b\n  A;', "<<<'C'\nb\nC;"],
    ],
    different: [
      ['"\\n";', "'\\n';"],
      ['"$a";', "'$a';"],
      ['"a";', '`a`;'],
      ['"$a->b->c";', '"{$a->b->c}";'],
      ['<<<A\n  b\nA;', '<<<A\n  b\n  A;'],
    ],
  },
  joinedStrings: {
    same: [
      ["'a' . 'b' . 'c';", "'abc';"],
      ['$a . "$b" . " c" . $d;', '$a . "$b c" . $d;'],
    ],
    different: [
      ['"$" . "a";', '"$a";'],
      ['"\\1" . "2";', '"\\12";'],
      ["2 * '1' . '2';", "2 * '12';"],
      ["'a' . 'b'[0];", "'ab'[0];"],
      ["$a . '';", '$a;'],
    ],
  },
  constantOperands: {
    same: [
      ['f() == 1; $a->b !== [];', '1 == f(); [] !== $a->b;'],
      ['$a < B::C;', 'B::C > $a;'],
      [
        'class A { const B = 1; function f() { g() == self::B; } }',
        'class A { const B = 1; function f() { self::B == g(); } }',
      ],
    ],
    different: [
      ['$a < 1;', '1 < $a;'],
      ['$a <=> 1;', '1 <=> $a;'],
      ['f() == A;', 'A == f();'],
      ['$a->b == C::D;', 'C::D == $a->b;'],
      ['f() == g();', 'g() == f();'],
      ['1 == $a = f();', '$a = f() == 1;'],
    ],
  },
  discardedIncrements: {
    same: [['$a++; for ($b--;; $c->d++) {}', '++$a; for (--$b;; ++$c->d) {}']],
    different: [
      ['$b = $a++;', '$b = ++$a;'],
      ['for (; $a++;) {}', 'for (; ++$a;) {}'],
      ['$a++;', '--$a;'],
      ['$a += 1;', '++$a;'],
    ],
  },
  printStatements: {
    same: [["print 'a';", "echo 'a';"]],
    different: [['print $a and f();', 'echo $a and f();']],
  },
  doubleNegations: {
    same: [['!!$a; !!!$b;', '(bool) $a; !(bool) $b;']],
    different: [
      ['!!$a;', '$a;'],
      ['!!$a instanceof B;', '(bool) $a instanceof B;'],
    ],
  },
  nullsafeThis: {
    same: [['$this?->a()->b;', '$this->a()->b;']],
    different: [
      ['$a?->b;', '$a->b;'],
      ['$this->a?->b;', '$this->a->b;'],
      ['f($this?->a[0]);', 'f($this->a[0]);'],
    ],
  },
  shellCalls: {
    same: [['`ls $a`; ``;', 'shell_exec("ls $a"); shell_exec("");']],
    different: [
      ['namespace A; `ls`;', 'namespace A; shell_exec("ls");'],
      ['use function A\\shell_exec; `ls`;', 'use function A\\shell_exec; shell_exec("ls");'],
      ['`a \\"`;', 'shell_exec("a \\"");'],
    ],
  },
  parentDirectories: {
    same: [
      ['dirname(__FILE__);', '__DIR__;'],
      ['dirname(__FILE__, 3);', 'dirname(__DIR__, 2);'],
      ['dirname(dirname($a, 2));', 'dirname($a, 3);'],
    ],
    different: [
      ['dirname(__FILE__, 2);', '__DIR__;'],
      ['dirname(dirname($a));', 'dirname($a, 3);'],
      ['dirname(dirname($a, $b));', 'dirname($a, $b + 1);'],
      ['namespace A; dirname(__FILE__);', 'namespace A; __DIR__;'],
      ['use function A\\dirname; dirname(__FILE__);', 'use function A\\dirname; __DIR__;'],
    ],
  },
  shortTernaries: {
    same: [['$a ? $a : 1;', '$a ?: 1;']],
    different: [
      ['f() ? f() : 1;', 'f() ?: 1;'],
      ['$a->b ? $a->b : 1;', '$a->b ?: 1;'],
    ],
  },
  issetTernaries: {
    same: [['isset($a) ? $a : f();', '$a ?? f();']],
    different: [
      ['isset($a[0]) ? $a[0] : 1;', '$a[0] ?? 1;'],
      ['isset($a, $b) ? $a : 1;', '$a ?? 1;'],
      ['isset($a) ? $a : $b ?? 1;', '($a ?? $b) ?? 1;'],
    ],
  },
  compoundAssignments: {
    same: [
      ['$a = $a ?? f();', '$a ??= f();'],
      ["$a = $a + f(); $b = $b . 'c';", "$a += f(); $b .= 'c';"],
    ],
    different: [
      ['$a[f()] = $a[f()] + 1;', '$a[f()] += 1;'],
      ['$a = $a - $b - $c;', '$a -= $b - $c;'],
      ['$a = $b + $a;', '$a += $b;'],
    ],
  },
  needlessElse: {
    same: [
      ['if ($a) { return; } elseif ($b) throw $c; else { f(); }', 'if ($a) { return; } elseif ($b) throw $c; f();'],
      ['if ($a) { f(); } else {}', 'if ($a) { f(); }'],
    ],
    different: [
      ['if ($a) { f(); } else { g(); }', 'if ($a) { f(); } g();'],
      ['if ($a) { f(); } elseif ($b) { return; } else { g(); }', 'if ($a) { f(); } elseif ($b) { return; } g();'],
      ['if ($a) { if ($b) return; } else { f(); }', 'if ($a) { if ($b) return; } f();'],
      ['while ($a) if ($b) { return; } else { f(); }', 'while ($a) if ($b) { return; } f();'],
      ['if ($a) { return; } else { function f() {} }', 'if ($a) { return; } function f() {}'],
      ['if ($a) if ($b) f(); else {} else g();', 'if ($a) if ($b) f(); else g();'],
    ],
  },
  finalReturns: {
    same: [['function f() { g(); return; }', 'function f() { g(); }']],
    different: [
      ['function f() { return; g(); }', 'function f() { g(); }'],
      ['function f() { while (g()) { return; } }', 'function f() { while (g()) {} }'],
      ['f(); return;', 'f();'],
    ],
  },
  loopJumps: {
    same: [
      ['while (1) { break 1; }', 'while (1) { break; }'],
      ['switch ($a) { case 1: for (;;) continue 2; }', 'switch ($a) { case 1: for (;;) break 2; }'],
    ],
    different: [
      ['switch ($a) { case 1: for (;;) continue; }', 'switch ($a) { case 1: for (;;) break; }'],
      ['for (;;) switch ($a) { case 1: continue 2; }', 'for (;;) switch ($a) { case 1: break 2; }'],
    ],
  },
  interpolatedKeys: {
    same: [
      ['"$a[b] $a[1] $a[-1]";', '"{$a[\'b\']} {$a[1]} {$a[-1]}";'],
      ['"$a[007] $a[-0] $a[9223372036854775808]";', "\"{$a['007']} {$a['-0']} {$a['9223372036854775808']}\";"],
    ],
    different: [
      ['"$a[b]";', '"{$a[b]}";'],
      ['"$a[0x1]";', '"{$a[0x1]}";'],
      ['"$a[9223372036854775808]";', '"{$a[9223372036854775808]}";'],
    ],
  },
};
