export default {
  valid: [
    '<?php $a === 1 || $a !== 2 || $a <= 3;',
    { code: "<?php $a == 'b' || $a == 0;", options: { against: 'empty-string' } },
  ],
  invalid: [
    {
      code: '<?php $a «==» 1 || $a «!=» 2 || $a «<>» 3;',
      fixed: null,
      messages: ['`===`', '`!==`', '`!==`'],
      phpcs: ['', 'Not', 'Not'].flatMap((not) => [
        `SlevomatCodingStandard.Operators.DisallowEqualOperators.Disallowed${not}EqualOperator`,
        `Universal.Operators.StrictComparisons.Loose${not}Equal`,
      ]),
    },
    { code: '<?php $a «==» "" || \'\' «!=» $b;', options: { against: 'empty-string' }, fixed: null },
  ],
};
