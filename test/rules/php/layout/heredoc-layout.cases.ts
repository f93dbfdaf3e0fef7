export default {
  valid: ['<?php\nf(\n    <<<A\n        b\n        A,\n);', { code: '<?php\n$a = <<<A\nb\nA;\n', phpVersion: 702 }],
  invalid: [
    { code: '<?php\nf(«<<<A»\n\tb\nA);\n', fixed: '<?php\nf(<<<A\n    \tb\n    A);\n' },
    {
      code: '<?php\n{\n\tg();\n    f(«<<<A»\nb\nA);\n}\n',
      fixed: '<?php\n{\n\tg();\n    f(<<<A\n        b\n        A);\n}\n',
    },
    { code: '<?php\n{\n\t  f(«<<<A»\nb\nA);\n}\n', fixed: null },
    { code: '<?php\nf(«<<<A»\nb $c\n\n  d\nA);\n', fixed: '<?php\nf(<<<A\n    b $c\n\n      d\n    A);\n' },
    { code: "<?php\nreturn\n«<<<'A'»\n    b\n    A;\n", fixed: "<?php\nreturn <<<'A'\n    b\n    A;\n" },
  ],
};
