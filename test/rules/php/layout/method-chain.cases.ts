export default {
  valid: [
    '<?php\n$a->b()->c();',
    '<?php\n$a->b\n    ->c()\n    ->d()->e;',
    '<?php\nA::b()\n    ->c();',
    '<?php\n$a->b(function () {\n})->c();',
    '<?php\n$a->b()\n    ->c;',
  ],
  invalid: [
    { code: '<?php\n$a«->b»()\n    ->c();', fixed: '<?php\n$a\n    ->b()\n    ->c();' },
    {
      code: '<?php\n$a«?->b»([\n    1,\n])[0]\n    ->c();',
      fixed: '<?php\n$a\n    ?->b([\n        1,\n    ])[0]\n    ->c();',
    },
    { code: '<?php\n$a«->» // b\n    c()«->»\n    d();', fixed: '<?php\n$a // b\n    ->c()\n    ->d();' },
  ],
};
