export default {
  valid: [
    '<?php function () use ($a, &$b) { function () use ($a) { $a; }; };',
    {
      code: '<?php function () use ($a) { $$b; };',
      unlikePhpcs: {
        'SlevomatCodingStandard.Functions.UnusedInheritedVariablePassedToClosure':
          'A variable variable may be this one.',
      },
    },
  ],
  invalid: [
    { code: '<?php $f = function () use («&$a», &$b) { $b = 1; };', options: { references: true }, fixed: null },
    { code: '<?php function () use («$a», $b) { $b; function () { $a; }; };', fixed: null },
  ],
};
