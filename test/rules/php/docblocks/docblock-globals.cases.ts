import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      '/** @global Db $db\n * @global $user */ function f() { global $db, $user; } function g() { global $db; } global $a;',
    ),
  ],
  invalid: [
    reports('/** @global Db $db */ function f() { global $db, «$user»; return $GLOBALS[«"log"»] . $GLOBALS["log"]; }'),
  ],
};
