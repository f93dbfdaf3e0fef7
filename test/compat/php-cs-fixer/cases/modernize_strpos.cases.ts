export default {
  valid: ['<?php\nstrpos($a, $b) == false; strpos($a, $b, 1) === 0; stripos($a, $b) === 0;'],
  invalid: [
    { code: '<?php\nfalse !== strpos($a, $b);', fixed: '<?php\n  str_contains($a, $b);', withoutFix: true },
    {
      options: { modernize_stripos: true },
      code: '<?php\nstripos($a, $b) === 0;',
      fixed: '<?php\nstr_starts_with(strtolower($a), strtolower($b))  ;',
      withoutFix: true,
    },
  ],
};
