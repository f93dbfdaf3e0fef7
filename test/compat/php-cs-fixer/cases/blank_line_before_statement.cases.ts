export default {
  valid: [
    '<?php\nif ($a) {\n    // Done.\n    return;\n}',
    '<?php\na();\n// Done.\n\nreturn;',
    { options: { statements: ['while', 'case'] }, code: '<?php\ndo {\n}\nwhile ($a);\nenum E {\ncase A;\ncase B;\n}' },
  ],
  invalid: [
    { code: '<?php\na(); // first\n// Done.\nreturn;', fixed: '<?php\na(); // first\n\n// Done.\nreturn;' },
    {
      options: { statements: ['phpdoc'] },
      code: '<?php\na();\n/** @var int $b */\n$b = 1;',
      fixed: '<?php\na();\n\n/** @var int $b */\n$b = 1;',
    },
  ],
};
