export default {
  valid: ['<?php $a->sizeof(); A::delete(); new sizeof(); A\\sizeof($a); function delete() {}'],
  invalid: [
    {
      code: '<?php «\\SizeOf»($a);',
      fixed: null,
      messages: ['Use `count`'],
      phpcs: ['Generic.PHP.ForbiddenFunctions.FoundWithAlternative'],
    },
    {
      code: '<?php «die»(); exit; «print» 1; $a->print();',
      options: { functions: { die: '', print: 'echo' }, asError: false },
      fixed: null,
      phpcs: [
        'Generic.PHP.ForbiddenFunctions.Discouraged',
        'Generic.PHP.ForbiddenFunctions.DiscouragedWithAlternative',
      ],
    },
    {
      code: '<?php «print_r»($a);',
      options: { functions: { print_r: '' } },
      fixed: null,
      phpcs: ['Generic.PHP.ForbiddenFunctions.Found'],
    },
  ],
};
