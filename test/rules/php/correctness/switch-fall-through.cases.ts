export default {
  valid: [
    '<?php\nswitch ($a) {\n    case 1:\n        \\exit(0);\n    case 2:\n        f();\n}\n',
    '<?php\nswitch ($a) { case 1: case 2: f(); break; default: g(); }',
    '<?php\nswitch ($a) { case 1: f(); /* Falls through */ default: }',
    '<?php\nswitch ($a) { case 1: if ($b) { return; } else { throw $c; } default: }',
    '<?php\nswitch ($a) { case 1: try { return f(); } finally { g(); } default: }',
    '<?php\nswitch ($a) { case 1: { exit; } default: }',
    {
      code: '<?php\nswitch ($a) { case 1: switch ($b) { case 2: return; default: return; } default: }',
      unlikePhpcs: 'PHP_CodeSniffer does not see that every branch of the inner switch returns.',
    },
  ],
  invalid: [
    {
      code: '<?php\nswitch ($a) { «case» 1: f(); default: }',
      fixed: null,
      phpcs: ['PSR2.ControlStructures.SwitchDeclaration.TerminatingComment'],
    },
    { code: '<?php\nswitch ($a) { «default»: f(); case 1: }', fixed: null, phpcs: [] },
    { code: '<?php\nswitch ($a) { «case» 1: f(); /* in euros */ default: }', fixed: null, phpcs: [] },
    {
      code: '<?php\nswitch ($a) { «case» 1: if ($b) { return; } default: }',
      fixed: null,
      phpcs: ['PSR2.ControlStructures.SwitchDeclaration.TerminatingComment'],
    },
    {
      code: '<?php\nswitch ($a) { «case» 1: try { return f(); } catch (B) { g(); } default: }',
      fixed: null,
      phpcs: ['PSR2.ControlStructures.SwitchDeclaration.TerminatingComment'],
    },
    {
      code: '<?php\nswitch ($a) { «case» 1: switch ($b) { case 2: break; default: return; } default: }',
      fixed: null,
      phpcs: ['PSR2.ControlStructures.SwitchDeclaration.TerminatingComment'],
    },
    {
      code: '<?php\nswitch ($a) { «case» 1: f(); /* no break */ default: }',
      options: { allowComment: false },
      fixed: null,
      phpcs: [],
    },
  ],
};
