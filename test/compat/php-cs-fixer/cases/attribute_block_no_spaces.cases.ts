export default {
  valid: ['<?php #[A( 1 ), B] function f() {}'],
  invalid: [
    { code: '<?php #[ A ] function f() {}', fixed: '<?php #[A] function f() {}' },
    { code: '<?php #[\n    A,\n    B\n]\nfunction f() {}', fixed: '<?php #[A,\n    B]\nfunction f() {}' },
  ],
};
