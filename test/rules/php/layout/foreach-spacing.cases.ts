const CLOSER_LINE = 'PHP_CodeSniffer reports the padding before the closing parenthesis on the line of `foreach`.';

export default {
  valid: ['<?php\nforeach ([1=>2] as $a => [$b]) {\n}', '<?php\nforeach ($a as &$b) {\n}'],
  invalid: [
    { code: '<?php\nforeach ($a  ««as»»  $b««=>»»$c) {\n}', fixed: '<?php\nforeach ($a as $b => $c) {\n}' },
    {
      code: '<?php\nforeach (f()««as»»$b) {\n}',
      fixed: '<?php\nforeach (f() as $b) {\n}',
      phpcs: [
        'Squiz.ControlStructures.ForEachLoopDeclaration.NoSpaceBeforeAs',
        'Squiz.ControlStructures.ForEachLoopDeclaration.NoSpaceAfterAs',
      ],
    },
    {
      code: '<?php\n«««foreach»»» ($a\n    as $b  =>  $c) {\n}',
      unlikePhpcs: CLOSER_LINE,
      fixed: '<?php\nforeach ($a as $b => $c) {\n}',
    },
    {
      code: '<?php\n«foreach» ($a\n as $b) {}',
      unlikePhpcs: CLOSER_LINE,
      fixed: '<?php\nforeach ($a as $b) {}',
      phpcs: [],
    },
    {
      code: '<?php\nforeach ($a «as» \n$b) {}',
      unlikePhpcs: CLOSER_LINE,
      fixed: '<?php\nforeach ($a as $b) {}',
      phpcs: [],
    },
    { code: '<?php\nforeach ($a as $b  ««=>»»  $c) {}', fixed: '<?php\nforeach ($a as $b => $c) {}' },
  ],
};
