const codes = (...ends) => ends.map((end) => `SlevomatCodingStandard.TypeHints.DeclareStrictTypes.Incorrect${end}`);

export default {
  valid: [
    '<?php f();',
    {
      code: '<?php\n// why\n\ndeclare(strict_types=1); // why\n\nf();',
      unlikePhpcs: {
        'SlevomatCodingStandard.TypeHints.DeclareStrictTypes.IncorrectWhitespaceAfterDeclare':
          'It allows no comment after the declaration.',
      },
    },
    {
      code: '<?php declare(strict_types = 1) ?>\n<p>',
      unlikePhpcs: {
        'SlevomatCodingStandard.TypeHints.DeclareStrictTypes.IncorrectWhitespaceAfterDeclare':
          'It asks for a blank line in the output.',
      },
      options: { onFirstLine: true, spaces: 1 },
    },
  ],
  invalid: [
    {
      code: '<?php  «declare»(strict_types=1);\n',
      options: { onFirstLine: true },
      fixed: '<?php declare(strict_types=1);\n',
    },
    {
      code: '<?php «declare»(«strict_types = 1»)«;»\nf();',
      fixed: '<?php\n\ndeclare(strict_types=1);\n\nf();',
      phpcs: codes('WhitespaceBeforeDeclare', 'StrictTypesFormat', 'WhitespaceAfterDeclare'),
    },
    {
      code: '<?php\n// why\n«declare»(strict_types=1);',
      options: { onFirstLine: true },
      fixed: null,
      phpcs: codes('WhitespaceBetweenOpenTagAndDeclare'),
    },
  ],
};
