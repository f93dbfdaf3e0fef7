export default {
  valid: ['<?php\n$a =\n    $b\n    ? f(\n    )\n    : $c\n    ?: 1;', '<?php\n$a = $b ? [\n    1,\n] : [];'],
  invalid: [
    { code: '<?php\n$a = $b «&&» // why\n    $c «?:»\n    1;', fixed: '<?php\n$a = $b // why\n    && $c\n    ?: 1;' },
    { code: '<?php\n$a = $b «?»\n    1 : 2;', fixed: '<?php\n$a = $b\n    ? 1\n    : 2;' },
    { code: '<?php\n$a = $b «?» 1\n    : 2;', fixed: '<?php\n$a = $b\n    ? 1\n    : 2;' },
    { code: '<?php\n$f = fn() «=>»\n    1;', fixed: '<?php\n$f = fn()\n    => 1;' },
  ],
};
