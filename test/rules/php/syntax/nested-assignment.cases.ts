import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      '$a = f() or exit; for ($i = 0, $j = 0;;) {} while ($b = f()) { $c = 1; } function f($d = 1) { static $e = 1; }',
    ),
  ],
  invalid: [reports('$a = $b «=» 1; f($c «=» 2); if ($d «=» f()) {} return $e «=» 3;')],
};
