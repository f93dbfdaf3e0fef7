export default {
  valid: [
    {
      options: { null_adjustment: 'always_last', sort_algorithm: 'none' },
      code: '<?php\nfunction f(string|int|null $a) {}\n',
    },
  ],
  invalid: [
    {
      options: { null_adjustment: 'always_last', sort_algorithm: 'none' },
      code: '<?php\nfunction f(null|B|A $a) {}\n',
      fixed: '<?php\nfunction f(B|A|null $a) {}\n',
    },
    { code: '<?php\nfunction f(string|null|A $a) {}\n', fixed: '<?php\nfunction f(null|A|string $a) {}\n' },
    { code: '<?php\nfunction f(B|A $a) {}\n', withoutFix: true, fixed: '<?php\nfunction f(A|B $a) {}\n' },
  ],
};
