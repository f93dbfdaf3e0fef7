import { reports } from '../../../support/php-cases.js';

const options = { fixedValue: 'left' };

export default {
  valid: [
    {
      code: '<?php $a === A::B;\nA::B === 1;\nA::B === C;\n$a::B === f();\n"$a" === $b;\n1 < $a;',
      options: { byRank: true },
    },
    '<?php $a === 1 || $a + 1 > $b || [$c] == $d || 1 + $a;',
    { code: '<?php 1 === 2;', unlikePhpcs: 'With a fixed value on both sides, there is nothing to swap.' },
    { code: '<?php null === $a || $a > 1 || $a === $b || A::B === 1 || $a == A::$b;', options },
  ],
  invalid: [
    {
      code: '<?php A::B «===» $a;\n1 «!=» B;\n[$a] «==» f();\n(int) 1 «===» A::$b;',
      options: { byRank: true },
      fixed: null,
    },
    { code: '<?php B «===» 1;\n$a->b() «!==» self::C;', options: { fixedValue: 'left', byRank: true }, fixed: null },
    { code: "<?php null «===» $a || 'b' «!=» f() || -1 «<» $c || [] «==» $d;", fixed: null },
    { code: '<?php $a «===» null || f() «!=» A::B;', options, fixed: null },
    {
      code: '<?php -1 «===» $a;',
      fixed: null,
      phpcs: ['SlevomatCodingStandard.ControlStructures.DisallowYodaComparison.DisallowedYodaComparison'],
    },
    {
      code: '<?php $a «==» 1;',
      options,
      fixed: null,
      phpcs: ['SlevomatCodingStandard.ControlStructures.RequireYodaComparison.RequiredYodaComparison'],
    },
    reports('(int) 5 «>» $a;'),
  ],
};
