export default {
  valid: [
    '<?php f(); ?>\n',
    '<p>\n<?php f(); ?>\n</p>\n',
    '#!/bin/php\n<?php f();',
    '\n',
    { code: '<?php f(); ?>\n\n', options: { edges: ['start'] } },
  ],
  invalid: [{ code: ' \n«<?php» f(); «?>\n\n »', fixed: null }],
};
