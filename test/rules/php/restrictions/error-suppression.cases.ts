export default {
  valid: ['<?php /** @var int */ echo "a@b";'],
  invalid: [
    { code: '<?php «@»f(«@»$a);', fixed: null },
    {
      code: '<?php «@»include $a;',
      options: { asError: false },
      fixed: null,
      phpcs: ['Generic.PHP.NoSilencedErrors.Discouraged'],
    },
  ],
};
