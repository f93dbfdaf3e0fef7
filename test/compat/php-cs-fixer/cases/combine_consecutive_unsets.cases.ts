export default {
  valid: ['<?php unset($a); f(); unset($b);'],
  invalid: [{ code: '<?php unset($a); unset($b);', fixed: '<?php unset($a, $b); ', withoutFix: true }],
};
