export default {
  valid: ['<?php $a = ($b + 1) * 2; ($a->b)(); new ($a);', { options: { places: ['return'] }, code: '<?php f(($a));' }],
  invalid: [
    { code: '<?php $a or die«(»); exit(1);', fixed: '<?php $a or die; exit(1);' },
    { code: '<?php return«(» $a + 1 );', fixed: '<?php return $a + 1;' },
    { code: '<?php return «(»\n    $a // net\n);', fixed: '<?php return $a // net\n;' },
    {
      code: '<?php if (!«(»$a instanceof B)) f(«(»$a) . «(»1).$b);',
      fixed: '<?php if (!$a instanceof B) f($a . 1 .$b);',
    },
    { phpVersion: 506, code: '<?php f(«(»$a));', fixed: null },
  ],
};
