import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('if ($a) { f(); } elseif ($b) { return; } else { g(); } if ($a) { if ($b) return; } else { g(); }')],
  invalid: [loud('if ($a) { throw $b; } «elseif» ($c) { return; } else {} if ($a) return; «else» f();')],
};
