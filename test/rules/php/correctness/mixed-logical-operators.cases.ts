export default {
  valid: [
    '<?php $a && $b && $c; $a AND $b and $c; $a || $b;',
    '<?php $a && ($b || $c) && f($d or $e);',
    '<?php $a && $b ? $c || $d : $e && $f;',
    '<?php [$a && $b => $c || $d, $e && $f];',
    '<?php if ($a && $b) $c || $d;',
    '<?php switch ($a) { case $b && $c: $d or exit; }',
    '<?= $a && $b ?><?= $c || $d ?>',
  ],
  invalid: [
    {
      code: '<?php $a && $b «||» $c;',
      fixed: null,
      messages: ['whether `&&` or `||` applies first'],
      phpcs: ['Generic.CodeAnalysis.RequireExplicitBooleanOperatorPrecedence.MissingParentheses'],
    },
    { code: '<?php $a || $b\n«&&» $c\n&& $d\n«||» $e;', fixed: null },
    { code: '<?php $a = $b && $c «or» exit;', fixed: null },
    { code: '<?php $a and f($b, [1])["{$c}"] «xor» $d;', fixed: null },
  ],
};
