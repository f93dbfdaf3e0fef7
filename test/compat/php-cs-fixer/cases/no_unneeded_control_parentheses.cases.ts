export default {
  valid: [
    '<?php exit();',
    '<?php return ($a + 1) * 2; throw ($a); clone ($a ?: $b); $a = ($b);',
    {
      options: {
        statements: [
          'break',
          'clone',
          'continue',
          'echo_print',
          'negative_instanceof',
          'others',
          'return',
          'switch_case',
          'yield',
          'yield_from',
        ],
      },
      code: '<?php $a = ($b + 1); $a = ($b) ? (1) : (2); ($a)(); $a = (new B); if (!($a instanceof B) && $c) {}',
    },
  ],
  invalid: [
    { options: { statements: ['others'] }, code: '<?php $a or die(); exit() ?>', fixed: '<?php $a or die; exit ?>' },
    {
      code: '<?php echo($a . 1); $b = clone($a); switch ($a) { case (1): return ($a) + 1; }',
      fixed: '<?php echo $a . 1; $b = clone $a; switch ($a) { case 1: return $a + 1; }',
    },
    {
      options: {
        statements: [
          'break',
          'clone',
          'continue',
          'echo_print',
          'negative_instanceof',
          'others',
          'return',
          'switch_case',
          'yield',
          'yield_from',
        ],
      },
      code: '<?php f(($a + 1), -($b->c())); if (!($a instanceof B)) throw (new E); $a = (1).$b;',
      fixed: '<?php f($a + 1, -$b->c()); if (!$a instanceof B) throw new E; $a = 1 .$b;',
    },
    { code: '<?php print($a or $b);', withoutFix: true, fixed: '<?php print $a or $b;' },
  ],
};
