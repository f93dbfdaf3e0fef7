export default {
  valid: ['<?php switch ($a) { case 1 : default: }', '<?php switch ($a) { case $b ? 1 : 2: }'],
  invalid: [
    { code: '<?php switch ($a) { case 1 : }', fixed: '<?php switch ($a) { case 1: }' },
    { code: '<?php switch ($a) { case 1 : {} default : }', fixed: '<?php switch ($a) { case 1: {} default: }' },
  ],
};
