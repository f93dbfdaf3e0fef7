export default {
  valid: ['<?php f(0, 0.5, 01.5, 0x1, "$a[01]");'],
  invalid: [{ code: '<?php f(0755, 0_7, 00);', needsPhp: 801, fixed: '<?php f(0o755, 0o7, 0o0);' }],
};
