export default {
  valid: [
    '<?php\nf();\n',
    '<?php',
    { code: '<?php f(); ?>\n<p>', unlikePhpcs: 'We ask for no blank line inside a one-line tag in markup.' },
    '<p><?php f(); ?>',
    {
      code: '<?php declare(strict_types=1) ?>\n<p>',
      options: { blankLineAfter: true },
      unlikePhpcs: 'It asks for a blank line in the one-line declaration that PSR-12 prescribes for markup.',
    },
    { code: '<?php\nif ($a) : ?>\n<p>\n<?php endif;\n', options: { blankLineAfter: true } },
  ],
  invalid: [
    { code: '«<?php» // note\nf();\n', fixed: '<?php\n// note\nf();\n', phpcs: ['PSR12.Files.OpenTag.NotAlone'] },
    {
      code: '«<?php» f();\n',
      options: { blankLineAfter: true },
      fixed: '<?php\n\nf();\n',
      phpcs: ['PSR12.Files.FileHeader.SpacingAfterBlock', 'PSR12.Files.OpenTag.NotAlone'],
    },
    { code: '«<?php\n\n\n»  f();\n', options: { blankLineAfter: true }, fixed: '<?php\n\n  f();\n' },
    {
      code: '#!/bin/php\n«<?php\n»use A;\n',
      options: { blankLineAfter: true },
      fixed: '#!/bin/php\n<?php\n\nuse A;\n',
    },
  ],
};
