export default {
  valid: ['<?php namespace A; new exception();'],
  invalid: [
    {
      code: '<?php class A extends exception {} new \\stdclass;',
      fixed: '<?php class A extends Exception {} new \\stdClass;',
    },
    { code: '<?php function f(datetime $a) {}', fixed: '<?php function f(DateTime $a) {}', withoutFix: true },
  ],
};
