export default {
  valid: ['<?php\n$a->b()\n    ->c($d\n        ->e())\n    ->f();'],
  invalid: [
    {
      code: '<?php\n$a->b()\n  ?->c(\n    1\n  )\n        ->d;',
      fixed: '<?php\n$a->b()\n    ?->c(\n      1\n    )\n    ->d;',
    },
  ],
};
