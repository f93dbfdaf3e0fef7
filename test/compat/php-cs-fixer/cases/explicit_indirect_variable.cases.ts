export default {
  valid: ['<?php f(${$a}, $a->{$b}, A::$b());'],
  invalid: [{ code: '<?php f($$a, $a->$b, $a?->$b());', fixed: '<?php f(${$a}, $a->{$b}, $a?->{$b}());' }],
};
