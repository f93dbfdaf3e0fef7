import { passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('class A { public $a = [1, 2]; const B = 1, C = 2; }')],
  invalid: [
    {
      code: '<?php\nclass A {\n    #[B] public static ?int «$a» = 1 , // why\n        $b, $c;\n}',
      fixed:
        '<?php\nclass A {\n    #[B] public static ?int $a = 1; // why\n    #[B] public static ?int $b;\n    #[B] public static ?int $c;\n}',
    },
    {
      code: '<?php\nclass A {\n    const int «B» = 1,C = 2;\n}',
      options: { constants: true },
      fixed: '<?php\nclass A {\n    const int B = 1;\n    const int C = 2;\n}',
    },
  ],
};
