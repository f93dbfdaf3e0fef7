export default {
  valid: ['<?php\n$a = <<<A\n    b\n\n    A;'],
  invalid: [
    { code: '<?php\n  f(<<<A\n b $c\n\n   d\n A);', fixed: '<?php\n  f(<<<A\n      b $c\n\n        d\n      A);' },
    {
      options: { indentation: 'same_as_start' },
      code: "<?php\n$a = <<<'A'\n    b\n    A;",
      fixed: "<?php\n$a = <<<'A'\nb\nA;",
    },
  ],
};
