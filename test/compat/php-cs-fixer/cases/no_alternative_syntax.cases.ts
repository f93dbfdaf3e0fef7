export default {
  valid: [{ options: { fix_non_monolithic_code: false }, code: '<?php\nif ($a): ?>x<?php endif ?>' }],
  invalid: [
    { code: '<?php\nif ($a): b(); else: c(); endif;', fixed: '<?php\nif ($a) { b(); } else { c(); }' },
    { code: '<?php\nforeach ($a as $b):?>x<?php endforeach ?>', fixed: '<?php\nforeach ($a as $b) { ?>x<?php } ?>' },
  ],
};
