import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      'foreach ($_POST as $a) {} foreach ($b as $c) {} if (is_array($_GET[\'d\'])) { foreach ($_GET["d"] as $e) {} }',
    ),
    quiet(
      '$a = unserialize($b); $a = (array) $a; foreach ($a as $c) {} $d = unserialize($b); is_array($d) or exit; foreach ($d as $e) {}',
    ),
  ],
  invalid: [
    loud("is_array($_GET['a']); foreach («$_GET['b']» as $c) {} foreach («@unserialize($d)» as $e) {}"),
    loud("$a = isset($_POST['a']) ? $_POST['a'] : []; foreach («$a» as $b) {}"),
  ],
};
