import { loud, mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('$a   = -1 + +$b * ($c\n    - 1) ?: !-$d;'),
    quiet('$a =& $b; $c = &$d; $e = $f.$g;'),
    quiet('function f(int|A $a=1, A&B &$b) {} declare(ticks=1); f(a: 1); echo "{$a[1+2]}";'),
    quiet('$f = fn()=>match ($a) { 1=>2 };', { bodyArrows: false }),
    quiet('try {} catch (A|B $e) {}', { catchTypes: false }),
    quiet('$a   = [1   => 2];', { exact: true }),
  ],
  invalid: [
    mended(
      '$a«=»$b«**»2 «<=>»1;',
      '$a = $b ** 2 <=> 1;',
      {},
      { messages: ['each side of `=`', 'each side', 'after `<=>`'] },
    ),
    mended('$a«?»1«:»2; $a«?:»1; $a «? :» 1;', '$a ? 1 : 2; $a ?: 1; $a ?: 1;'),
    mended(
      'class A { const B«=»1; public $c«=»[1«=>»2]; } enum E: int { case F«=»1; } static $g«=»1;',
      'class A { const B = 1; public $c = [1 => 2]; } enum E: int { case F = 1; } static $g = 1;',
    ),
    mended(
      'try {} catch (A«|»B $e) {} $f = fn()«=>»($a)«and»($b);',
      'try {} catch (A | B $e) {} $f = fn() => ($a) and ($b);',
    ),
    mended('$a«=»&$b;', '$a =&$b;', {}, { phpcs: [] }),
    mended('$a«-» -$b; $a++«+»$b;', '$a - -$b; $a++ + $b;'),
    mended('$a  «=» $b  «&&»\n$c\n«+» 1;', '$a = $b &&\n$c + 1;', {
      exact: true,
      alignedAssignments: false,
      mayBreak: false,
    }),
    loud('$a // why\n«+» 1;', { mayBreak: false }),
  ],
};
