export default {
  valid: ['<?php function f($a, $A) {} function g($a) {}'],
  invalid: [
    {
      code: '<?php function f($a, $b, «$a») {}',
      fixed: null,
      phpcs: ['Squiz.Functions.FunctionDuplicateArgument.Found'],
    },
    { code: '<?php class A { function f($a,\nint &«$a» = 1,\n...«$a») {} }', fixed: null },
    { code: '<?php $f = function ($_, «$_») {};\n$g = fn ($_, «$_») => 1;', fixed: null },
  ],
};
