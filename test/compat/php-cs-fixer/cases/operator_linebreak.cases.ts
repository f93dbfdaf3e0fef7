export default {
  valid: ['<?php\nswitch ($a) {\ncase 1:\n    f(b:\n        $c instanceof\n        D);\n}'],
  invalid: [
    {
      code: '<?php\n$a = $b && // c\n    $d ?\n    $e.\n    $f :\n    1;',
      fixed: '<?php\n$a = $b // c\n    && $d\n    ? $e\n    .$f\n    : 1;',
    },
    {
      options: { only_booleans: true },
      code: '<?php\n$a = $b +\n    $c or\n    $d;',
      fixed: '<?php\n$a = $b +\n    $c\n    or $d;',
    },
    { options: { position: 'end' }, code: '<?php\n$a = $b // c\n    ?: $d;', fixed: '<?php\n$a = $b ?: // c\n    $d;' },
  ],
};
