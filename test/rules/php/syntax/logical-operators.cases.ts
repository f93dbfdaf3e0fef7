const options = { or: 'word', and: 'any', upperCase: true };

export default {
  valid: [
    '<?php if ($a && $b || $c xor $d) { $e->or(); }',
    { code: '<?php if ($a or $b AND $c) {}', options },
    { code: '<?php open() or exit;', options: { statements: false } },
  ],
  invalid: [
    { code: '<?php !$a = f() «or» $b «or» $c;', fixed: null },
    { code: '<?php $a «or» $b «or» $c = 1;', fixed: '<?php $a || $b || $c = 1;' },
    { code: '<?php if ($a and $b «||» $c) {}', options, fixed: null },
    { code: '<?php if ($a «AND» $b «or» $c) {}', fixed: '<?php if ($a && $b || $c) {}' },
    { code: '<?php $a = open() «or» exit;', fixed: null, messages: ['bind differently'] },
    { code: '<?php if ($a«||»$b «||» $c && $d) {}', options, fixed: '<?php if ($a OR $b OR $c && $d) {}' },
    { code: '<?php $a = $b «||» $c; echo $b «||» $c ? 1 : 2;', options, fixed: null },
    { code: '<?php return $a «||» $b;', options, fixed: '<?php return $a OR $b;' },
  ],
};
