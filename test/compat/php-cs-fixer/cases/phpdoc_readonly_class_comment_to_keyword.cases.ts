export default {
  valid: ['<?php class A { /** @readonly */ public $b; }'],
  invalid: [
    {
      code: '<?php /**\n * @readonly\n */\nfinal class A {}',
      fixed: '<?php /**\n */\nfinal readonly class A {}',
      needsPhp: 802,
      withoutFix: true,
    },
  ],
};
