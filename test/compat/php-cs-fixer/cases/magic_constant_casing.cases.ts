export default {
  valid: ['<?php __DIR__; A::class;'],
  invalid: [{ code: '<?php __dir__ . A::CLASS;', fixed: '<?php __DIR__ . A::class;' }],
};
