export default {
  valid: ['<?php\nfunction f(A|B|null $a) {}\n'],
  invalid: [
    { code: '<?php\nfunction f(null|A $a): int|null {}\n', fixed: '<?php\nfunction f(?A $a): ?int {}\n' },
    { options: { syntax: 'union' }, code: '<?php\nfunction f(?A $a) {}\n', fixed: '<?php\nfunction f(null|A $a) {}\n' },
  ],
};
