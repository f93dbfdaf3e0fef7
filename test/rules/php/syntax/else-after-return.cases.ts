import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('if ($a) { f(); } elseif ($b) { return; } else { g(); } if ($a) { if ($b) return; } else { g(); }')],
  invalid: [reports('if ($a) { throw $b; } «elseif» ($c) { return; } else {} if ($a) return; «else» f();')],
};
