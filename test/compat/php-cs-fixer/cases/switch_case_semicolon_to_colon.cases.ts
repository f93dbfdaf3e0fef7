export default {
  valid: ['<?php switch ($a) { case 1: { f(); } default: }'],
  invalid: [{ code: '<?php switch ($a) { case 1; default; }', fixed: '<?php switch ($a) { case 1: default: }' }],
};
