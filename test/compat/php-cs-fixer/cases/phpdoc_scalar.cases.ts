export default {
  valid: ['<?php\n/** @var Math\\real|array{double: int} $a An integer */'],
  invalid: [{ code: '<?php\n/** @var callable(integer): double */', fixed: '<?php\n/** @var callable(int): float */' }],
};
