export default {
  valid: ['<?php function f(Integer $a) { (INT) $a; }'],
  invalid: [
    { code: '<?php function f(INT $a, ?Array $b): VOID {}', fixed: '<?php function f(int $a, ?array $b): void {}' },
  ],
};
