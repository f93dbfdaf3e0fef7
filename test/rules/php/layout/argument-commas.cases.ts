import { fixes } from '../../../support/php-cases.js';

export default {
  valid: ['<?php\nf($a, [1,2], $b);', '<?php\nf(\n    $a,   // b\n    $c,\n);', '<?php\nf(<<<T\na\nT\n    , 1);'],
  invalid: [
    fixes('new class ($a«,»$b«,»  $c «,» $d) {};', 'new class ($a, $b, $c, $d) {};'),
    { code: '<?php\nf(1«,»  );', fixed: '<?php\nf(1, );' },
    { code: '<?php\nf($a ««,»»$b«,»  $c);', fixed: '<?php\nf($a, $b, $c);' },
    { code: "<?php\n$a['b'](1«,»2);", fixed: "<?php\n$a['b'](1, 2);", phpcs: [] },
    {
      code: '<?php\nisset($a«,»$b);',
      fixed: '<?php\nisset($a, $b);',
      phpcs: ['Generic.Functions.FunctionCallArgumentSpacing.NoSpaceAfterComma'],
    },
    {
      code: '<?php\nf($a // b\n    «,» $c);',
      fixed: '<?php\nf($a, // b\n    $c);',
      phpcs: ['Generic.Functions.FunctionCallArgumentSpacing.SpaceBeforeComma'],
    },
    {
      code: '<?php\nf($a\n    «,»\n    $b);',
      fixed: '<?php\nf($a,\n    $b);',
      phpcs: ['Generic.Functions.FunctionCallArgumentSpacing.SpaceBeforeComma'],
    },
  ],
};
