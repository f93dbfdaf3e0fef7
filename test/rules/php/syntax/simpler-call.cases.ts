import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('namespace A; function pow($a, $b) {} pow(1, 2); pi(...); intval(value: $a);'),
    passes('is_null($a);', { ignore: ['is_null'] }),
  ],
  invalid: [
    { code: '<?php «php_sapi_name»();', fixed: null, phpcs: ['Generic.PHP.SAPIUsage.FunctionFound'] },
    reports('«\\is_null»($a); 1 > «strlen»($a);', {}, { messages: ['=== null', `=== ''`] }),
  ],
};
