export default {
  valid: ['<?php\nfinal class A extends B { protected $a; } final class C { use T; protected $a; }\n'],
  invalid: [
    {
      code: '<?php\nfinal class A { protected $a; }\n',
      withoutFix: true,
      fixed: '<?php\nfinal class A { private $a; }\n',
    },
  ],
};
