export default {
  valid: ['<?php\n$a->is_null($b); is_null(...);'],
  invalid: [{ code: '<?php\nis_null($a);', fixed: '<?php\nnull === $a;', withoutFix: true }],
};
