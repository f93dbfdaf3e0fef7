export default {
  valid: [
    '<?php array_push($a, 1,);',
    '<?php\n$n = array_push($a, 1); array_push($a, 1, 2); array_push($a, $b or $c);',
  ],
  invalid: [{ code: '<?php\narray_push($a, 1);', fixed: '<?php\n$a[] = 1;', withoutFix: true }],
};
