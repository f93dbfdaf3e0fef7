export default {
  valid: ['<?php $log->error_log($a); sizeof($a);'],
  invalid: [
    { code: '<?php «print_r»($a, true);', fixed: null, phpcs: ['Squiz.PHP.DiscouragedFunctions.Discouraged'] },
    {
      code: '<?php «sizeof»($a);',
      options: { functions: { sizeof: 'count' }, asError: true },
      fixed: null,
      phpcs: ['Squiz.PHP.DiscouragedFunctions.FoundWithAlternative'],
    },
  ],
};
