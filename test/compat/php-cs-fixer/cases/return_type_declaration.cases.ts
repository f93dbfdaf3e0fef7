export default {
  valid: ['<?php function f(): int {}'],
  invalid: [
    { code: '<?php function f() :int {} enum A : int {}', fixed: '<?php function f(): int {} enum A: int {}' },
    { options: { space_before: 'one' }, code: '<?php function f(): int {}', fixed: '<?php function f() : int {}' },
  ],
};
