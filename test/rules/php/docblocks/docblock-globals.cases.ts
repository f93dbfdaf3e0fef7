import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      '/** @global Db $db\n * @global $user */ function f() { global $db, $user; } function g() { global $db; } global $a;',
    ),
  ],
  invalid: [
    loud('/** @global Db $db */ function f() { global $db, «$user»; return $GLOBALS[«"log"»] . $GLOBALS["log"]; }'),
  ],
};
