export default {
  valid: ['<?php\nfunction f(mixed $a = null, ?A $b = null) {}\n'],
  invalid: [
    {
      code: '<?php\nfunction f(A $a = null, A|B $b = NULL) {}\n',
      fixed: '<?php\nfunction f(?A $a = null, A|B|null $b = NULL) {}\n',
    },
    {
      code: '<?php\nfunction f(A $a = null, $b) {}\n',
      withoutFix: true,
      fixed: '<?php\nfunction f(?A $a = null, $b) {}\n',
    },
    {
      options: { use_nullable_type_declaration: false },
      code: '<?php\nfunction f(?A $a = null) {}\n',
      fixed: '<?php\nfunction f(A $a = null) {}\n',
    },
  ],
};
