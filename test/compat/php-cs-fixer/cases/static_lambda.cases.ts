export default {
  valid: [
    '<?php function () { $a->parent(); }; fn () => $a->parent; fn () => A::PARENT;',
    '<?php static fn () => 1; function () { fn () => $this; }; function () { parent::a(); };',
  ],
  invalid: [
    {
      code: '<?php function () {}; fn () => 1;',
      withoutFix: true,
      fixed: '<?php static function () {}; static fn () => 1;',
    },
  ],
};
