export default {
  valid: ['<?php $a - $b & $c;'],
  invalid: [
    { code: '<?php $a ++; f(! $b, - 1, ... $c); $d = & $e;', fixed: '<?php $a++; f(!$b, -1, ...$c); $d = &$e;' },
    { options: { only_dec_inc: true }, code: '<?php -- $a; ! $b;', fixed: '<?php --$a; ! $b;' },
    { with: { not_operator_with_successor_space: true }, code: '<?php ! $a && - $b;', fixed: '<?php ! $a && -$b;' },
  ],
};
