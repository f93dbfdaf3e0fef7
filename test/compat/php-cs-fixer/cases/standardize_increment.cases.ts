export default {
  valid: ['<?php $a += 2; $a += 1 + $b; $a -= 1.0;'],
  invalid: [{ code: '<?php $a += 1; f($b->c -= 1);', withoutFix: true, fixed: '<?php ++$a; f(--$b->c);' }],
};
