export default {
  valid: ['<?php if ($a) { f(); } elseif ($b) { return; } elseif ($c) {} if ($a): return; elseif ($b): endif;'],
  invalid: [
    {
      code: '<?php if ($a) { return; } elseif ($b) { f(); }',
      fixed: '<?php if ($a) { return; } if ($b) { f(); }',
      withoutFix: true,
    },
  ],
};
