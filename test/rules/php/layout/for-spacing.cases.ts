const NO_LAST_PART = 'With no last part in a `for`, the rules ask for no padding after its semicolon.';

export default {
  valid: [
    '<?php\nfor ($i = 0, $j = 1; $i < $j; $i++) {\n}',
    { code: '<?php\nfor (;;) {\n}', unlikePhpcs: NO_LAST_PART },
    { code: '<?php\nfor (; $a;) {\n}', unlikePhpcs: NO_LAST_PART },
    '<?php\nfor (\n    $i = 0;\n    $i < 1;\n    $i++\n) {\n}',
  ],
  invalid: [
    { code: '<?php\nfor ($i = 0 ««;»»$i < 1«;»  $i++) {\n}', fixed: '<?php\nfor ($i = 0; $i < 1; $i++) {\n}' },
    {
      code: '<?php\nfor ($i = 0; «;» $i++) {\n}',
      fixed: '<?php\nfor ($i = 0;; $i++) {\n}',
      phpcs: ['Squiz.ControlStructures.ForLoopDeclaration.SpacingBeforeSecond'],
    },
    {
      code: '<?php\nfor ($i = 0«;»\n    $i < 1; $i++) {\n}',
      options: { allowLineBreaks: false },
      fixed: '<?php\nfor ($i = 0; $i < 1; $i++) {\n}',
      phpcs: ['Squiz.ControlStructures.ForLoopDeclaration.SpacingAfterFirst'],
    },
    {
      code: '<?php\nfor ($i = 0; // a\n    $i < 1 // b\n    «;» $i++) {\n}',
      options: { allowLineBreaks: false },
      fixed: null,
      phpcs: ['Squiz.ControlStructures.ForLoopDeclaration.SpacingBeforeSecond'],
    },
    {
      code: '<?php\nfor ($a; $b\n«;» $c) {}',
      fixed: '<?php\nfor ($a; $b; $c) {}',
      phpcs: ['Squiz.ControlStructures.ForLoopDeclaration.SpacingBeforeSecond'],
    },
    { code: '<?php\nfor ($a; $b«;»$c) {}', fixed: '<?php\nfor ($a; $b; $c) {}' },
  ],
};
