export default {
  valid: ['<?php declare(ticks = 1);'],
  invalid: [{ code: '<?php declare ( ticks=1 );', fixed: '<?php declare(ticks=1);' }],
};
