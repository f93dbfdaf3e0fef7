export default {
  valid: ['<?php function () use ($a, &$b) { function () use ($a) { $a; }; };', '<?php function () use ($a) { $$b; };'],
  invalid: [{ code: '<?php function () use («$a», $b) { $b; function () { $a; }; };', fixed: null }],
};
