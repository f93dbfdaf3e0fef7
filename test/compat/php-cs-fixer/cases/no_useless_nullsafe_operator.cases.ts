export default {
  valid: ['<?php $a?->b; $this->a?->b;'],
  invalid: [{ code: '<?php $this?->a()?->b;', fixed: '<?php $this->a()?->b;' }],
};
