export default {
  valid: [
    '<?php if ($a) {} elseif ($b) {} else { if ($c) {} }',
    '<?php if ($a) {} else /* rare */ if ($b) {}',
    {
      code: '<?php if ($a): elseif ($b): endif;',
      options: { spelling: 'else if' },
      unlikePhpcs: 'In the colon form, `else if` does not parse.',
    },
  ],
  invalid: [
    {
      code: '<?php\nif ($a) {\n} «else\nif» ($b) {\n}\n',
      fixed: '<?php\nif ($a) {\n} elseif ($b) {\n}\n',
      phpcs: ['PSR2.ControlStructures.ElseIfDeclaration.NotAllowed'],
    },
    { code: '<?php if ($a) {} «else if» ($b): f(); endif;', fixed: null },
    {
      code: '<?php if ($a) {} «elseif» ($b) {}',
      options: { spelling: 'else if' },
      fixed: '<?php if ($a) {} else if ($b) {}',
    },
  ],
};
