export default {
  valid: ['<?php for (;;) switch ($a) { case 1: continue 2; default: break; }'],
  invalid: [
    { code: '<?php switch ($a) { case 1: «continue»; }', fixed: '<?php switch ($a) { case 1: break; }' },
    { code: '<?php for (;;) { continue «1»; }', fixed: '<?php for (;;) { continue; }' },
  ],
};
