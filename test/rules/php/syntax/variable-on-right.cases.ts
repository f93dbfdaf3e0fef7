import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('1 === $a; $a === $b; $a == (int) $b->c(); $a != self::$b; f($a) === 1; $a->b() === 1; ($a) === 1; $a < 1;'),
    passes("$a . f() === 'c'; f()->a === 1; A::B === 1;"),
    passes('[$a] === f();', {}, { unlikePhpcs: 'An array is no variable.' }),
  ],
  invalid: [
    reports('$a «===» true;', {}, { phpcs: ['WordPress.PHP.YodaConditions.NotYoda'] }),
    reports("$a->b «==» f($c); f()[0] «!=» 'a'; A::$b «!==» C; $a «<>» -$b; $a::B «==» 1; f()->$a «==» 1;"),
    reports("$a % 2 «===» 0; (int) $a «===» 1; !$a «==» 1; $a . 'b' «==» 'c'; $a++ «==» 1; $a + A::B «==» 1;"),
  ],
};
