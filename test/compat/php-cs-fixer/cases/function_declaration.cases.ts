export default {
  valid: ['<?php function f($a)\n{\n}'],
  invalid: [
    {
      code: '<?php function  f ( $a ){} $g = function($b,)use($c){}; fn()=> 1;',
      fixed: '<?php function f($a) {} $g = function ($b) use ($c) {}; fn () => 1;',
    },
    { options: { closure_fn_spacing: 'none' }, code: '<?php fn ($a) => 1;', fixed: '<?php fn($a) => 1;' },
  ],
};
