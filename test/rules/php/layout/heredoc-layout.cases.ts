export default {
  valid: ['<?php\nf(\n    <<<A\n        b\n        A,\n);', { code: '<?php\n$a = <<<A\nb\nA;\n', phpVersion: 702 }],
  invalid: [
    { code: '<?php\nf(«<<<A»\nb $c\n\n  d\nA);\n', fixed: '<?php\nf(<<<A\n    b $c\n\n      d\n    A);\n' },
    { code: "<?php\nreturn\n«<<<'A'»\n    b\n    A;\n", fixed: "<?php\nreturn <<<'A'\n    b\n    A;\n" },
  ],
};
