export default {
  valid: [
    '<?php $log->dump($a); Log::dump($a); new dump(); function dump() {} // var_dump($a);',
    '<?php echo "var_dump($a)"; Acme\\dump($a); $dump();',
    '<?php use function Acme\\dump; dump($a);',
    { code: '<?php var_dump($a); mysqli_query($a); aba();', options: { functions: ['mysql_*', 'ab*ba'] } },
    { code: '<?php use Acme\\DB; DB::raw($a); $db->$raw();', options: { methods: ['DB::raw', '->raw'] } },
  ],
  invalid: [
    { code: '<?php namespace A; «dump»($a); «\\VAR_DUMP» ($b); echo "{$a[«dump»(1)]}";', fixed: null },
    { code: '<?php use function var_dump as show; «show»($a);', fixed: null },
    {
      code: '<?php «mysql_query»($a); «dd»($a); «ray»();',
      options: { functions: { 'mysql_*': 'use\n  the gateway\n', 'dd(': null, '\\ray()': 'Too reports?' } },
      messages: ['`mysql_query()`: use the gateway.', 'Do not use `dd()`.', ': Too reports?'],
      fixed: null,
    },
    {
      code: '<?php namespace Acme; «trace»(); «\\Acme\\trace»();',
      options: { functions: ['Acme\\trace'] },
      fixed: null,
    },
    {
      code: '<?php use Acme\\DB; DB::«raw»($a); $query?->«toSql»();',
      options: { methods: ['Acme\\DB::*', '->toSql'] },
      messages: ['`Acme\\DB::raw()`', '`->toSql()`'],
      fixed: null,
    },
  ],
};
