export default {
  valid: ['<?php A::b() -> c;'],
  invalid: [{ code: '<?php A :: b();', fixed: '<?php A::b();' }],
};
