export default {
  valid: [
    '<?php /** @var int */ echo "a@b";',
    { code: '<?php @unlink($a); @\\UNLINK($a);', options: { allowedFunctions: ['unlink'] } },
  ],
  invalid: [
    { code: '<?php «@»f(«@»$a);', fixed: null },
    { code: '<?php «@»$a->unlink(); «@»A\\unlink();', options: { allowedFunctions: ['unlink'] }, fixed: null },
    {
      code: '<?php «@»include $a;',
      options: { asError: false },
      fixed: null,
      phpcs: ['Generic.PHP.NoSilencedErrors.Discouraged', 'WordPress.PHP.NoSilencedErrors.Discouraged'],
    },
  ],
};
