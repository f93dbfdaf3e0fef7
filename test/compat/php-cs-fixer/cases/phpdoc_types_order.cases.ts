export default {
  valid: [
    {
      options: { null_adjustment: 'always_last', sort_algorithm: 'none' },
      code: '<?php\n/** @var string|int|null $a null|int */',
    },
  ],
  invalid: [
    {
      options: { null_adjustment: 'always_last', sort_algorithm: 'none' },
      code: '<?php\n/** @var list<null | int> */',
      fixed: '<?php\n/** @var list<int|null> */',
    },
    { code: '<?php\n/** @var Zone|\\Cart|null|bool */', fixed: '<?php\n/** @var null|bool|\\Cart|Zone */' },
  ],
};
