export default {
  valid: ['<?php\nclass A { public ?A $a = null; }\n'],
  invalid: [
    {
      code: '<?php\nclass A { public $a = null, $b = NULL; static $c = null; }\n',
      fixed: '<?php\nclass A { public $a, $b; static $c; }\n',
    },
  ],
};
