export default {
  valid: ['<?php\nif ($a) {} else if ($b): endif;'],
  invalid: [{ code: '<?php\nif ($a) {} else\nif ($b) {}', fixed: '<?php\nif ($a) {} elseif ($b) {}' }],
};
