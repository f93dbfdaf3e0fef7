export default {
  valid: ['<?php [$a, [, $b]] = $c->list();', { code: '<?php list($a) = $b;', phpVersion: 700 }],
  invalid: [
    {
      code: '<?php «list»($a) = $b;',
      fixed: '<?php [$a] = $b;',
      phpcs: ['SlevomatCodingStandard.PHP.ShortList.LongListUsed'],
    },
    { code: '<?php «list»($a, «list»(, $b)) = $c;', fixed: '<?php [$a, [, $b]] = $c;' },
    {
      code: '<?php foreach ($a as «[»$b]) {}',
      options: { syntax: 'long' },
      fixed: '<?php foreach ($a as list($b)) {}',
    },
  ],
};
