export default {
  valid: [
    '<?php\nreadonly final class A { public function f() { static  $a; } }\n',
    { options: { elements: ['method'] }, code: '<?php\nclass A { const B = 1; }\n' },
  ],
  invalid: [
    {
      code: '<?php\nclass A { var $a; static  public\n$b; const C = 1; static final function f() {} function __construct(readonly int $d) {} }\n',
      fixed:
        '<?php\nclass A { public $a; public static $b; public const C = 1; final public static function f() {} public function __construct(public readonly int $d) {} }\n',
    },
  ],
};
