export default {
  valid: ['<?php\n/** @var $this $a */'],
  invalid: [
    { code: '<?php\n/** @var $a array<int, Cart> All */', fixed: '<?php\n/** @var array<int, Cart> $a All */' },
    { code: '<?php\n/** @var $a The cart */', fixed: '<?php\n/** @var The $a cart */', withoutFix: true },
  ],
};
