export default {
  valid: ['<?php\nif ($a) {\n} // or\nelse {\n}', '<?php\nif ($a) {\n}\nwhile ($b);'],
  invalid: [
    {
      code: '<?php\ndo {\n}\nwhile ($a);\ntry {\n}finally {\n}',
      fixed: '<?php\ndo {\n} while ($a);\ntry {\n} finally {\n}',
    },
    {
      options: { position: 'next_line' },
      code: '<?php\nif ($a) {\n} else {\n}',
      fixed: '<?php\nif ($a) {\n}\nelse {\n}',
    },
  ],
};
