export default {
  valid: [
    '<?php $a = [\n1,];',
    '<?php function ($a,) {}; match ($a) { 1 => 2, };',
    { options: { elements: ['array'] }, code: '<?php f(1,);' },
  ],
  invalid: [
    {
      code: '<?php use A\\{B,}; f([1 , ], isset($a,),); unset($a,); [$a,] = $b;',
      fixed: '<?php use A\\{B}; f([1], isset($a)); unset($a); [$a] = $b;',
    },
  ],
};
