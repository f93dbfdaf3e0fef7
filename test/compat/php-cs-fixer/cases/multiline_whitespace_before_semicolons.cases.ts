export default {
  valid: ['<?php\nconst A = 1\n;\nf() ;'],
  invalid: [
    { code: '<?php\nf()\n;\ng() // h\n;', fixed: '<?php\nf();\ng(); // h' },
    {
      options: { strategy: 'new_line_for_chained_calls' },
      code: '<?php\n$d = 1\n;\n$a\n    ->b(); // c\n',
      fixed: '<?php\n$d = 1;\n$a\n    ->b() // c\n;\n',
    },
  ],
};
