import { reports, fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('$a =\t1;', { exact: true }, { tabWidth: 4 }),
    passes('$a   = -1 + +$b * ($c\n    - 1) ?: -$d;'),
    passes('!-$a;', {}, { unlikePhpcs: 'It takes a sign after ! for a subtraction.' }),
    passes('$a =& $b; $c = &$d; $e = $f.$g;'),
    passes('function f(int|A $a=1, A&B &$b) {} declare(ticks=1); f(a: 1); echo "{$a[1+2]}";'),
    passes('$f = fn()=>match ($a) { 1=>2 };', { bodyArrows: false }),
    passes('try {} catch (A|B $e) {}', { catchTypes: false }),
    passes('$a   = [1   => 2];', { exact: true }),
  ],
  invalid: [
    fixes(
      'f(«!»$a,  «!»  $b);',
      'f( ! $a, ! $b);',
      { exact: true, not: true },
      {
        phpcs: ['NoSpaceAfter', 'NoSpaceBefore', 'SpacingAfter', 'SpacingBefore'].map(
          (code) => `WordPress.WhiteSpace.OperatorSpacing.${code}`,
        ),
      },
    ),
    fixes(
      '$a«&»$b  «&»  $c;',
      '$a & $b & $c;',
      { exact: true },
      {
        phpcs: [
          'PSR12.Operators.OperatorSpacing.NoSpaceAfter',
          'PSR12.Operators.OperatorSpacing.NoSpaceBefore',
          ...['NoSpace', 'Spacing'].flatMap((fault) =>
            ['Squiz', 'WordPress'].flatMap((standard) =>
              ['After', 'Before'].map((side) => `${standard}.WhiteSpace.OperatorSpacing.${fault}${side}Amp`),
            ),
          ),
        ],
      },
    ),
    fixes('$a «=»\t1;', '$a = 1;', { exact: true, allowTabs: false }, { tabWidth: 4 }),
    fixes('$a «=»  &$b;', '$a = &$b;', { exact: true }),
    fixes('$a «+»  // why\n1;', '$a + // why\n1;', { exact: true, trailingComments: true }),
    fixes('$a\n«&&» $b;', '$a && $b;', { mayBreak: false, logicalMayBreak: false }),
    fixes('$a=B «|» C«+»1;', '$a=B|C + 1;', { operators: { '=': 'any', '|': 'none' } }),
    fixes(
      '$a«=»$b«**»2 «<=>»1;',
      '$a = $b ** 2 <=> 1;',
      {},
      { messages: ['each side of `=`', 'each side', 'after `<=>`'] },
    ),
    fixes('$a«?»1«:»2; $a«?:»1; $a «? :» 1;', '$a ? 1 : 2; $a ?: 1; $a ?: 1;'),
    fixes(
      'class A { const B«=»1; public $c«=»[1«=>»2]; } enum E: int { case F«=»1; } static $g«=»1;',
      'class A { const B = 1; public $c = [1 => 2]; } enum E: int { case F = 1; } static $g = 1;',
    ),
    fixes(
      'try {} catch (A«|»B $e) {} $f = fn()«=>»($a)«and»($b);',
      'try {} catch (A | B $e) {} $f = fn() => ($a) and ($b);',
    ),
    fixes('$a«=»&$b;', '$a =&$b;', {}, { phpcs: [] }),
    fixes('$a«-» -$b; $a++«+»$b;', '$a - -$b; $a++ + $b;'),
    fixes('$a  «=» $b  «&&»\n$c\n«+» 1;', '$a = $b &&\n$c + 1;', {
      exact: true,
      alignedAssignments: false,
      mayBreak: false,
    }),
    reports('$a // why\n    «+» 1;', { mayBreak: false }),
    fixes('$a«&»$b; $a  «&»  $b; $a «or»  $b; $a «*»  $b;', '$a & $b; $a & $b; $a or $b; $a * $b;', { exact: true }),
    fixes(
      '$a«=» &$b;',
      '$a = &$b;',
      {},
      {
        phpcs: [
          'PSR12.Operators.OperatorSpacing.NoSpaceBefore',
          'Squiz.WhiteSpace.OperatorSpacing.NoSpaceBefore',
          'WordPress.WhiteSpace.OperatorSpacing.NoSpaceBefore',
        ],
      },
    ),
  ],
};
