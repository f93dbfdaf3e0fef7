import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'foreach ($_POST as $a) {} foreach ($b as $c) {} if (is_array($_GET[\'d\'])) { foreach ($_GET["d"] as $e) {} }',
    ),
    passes(
      '$a = unserialize($b); $a = (array) $a; foreach ($a as $c) {} $d = unserialize($b); is_array($d) or exit; foreach ($d as $e) {}',
    ),
  ],
  invalid: [
    reports("is_array($_GET['a']); foreach («$_GET['b']» as $c) {} foreach («@unserialize($d)» as $e) {}"),
    reports("$a = isset($_POST['a']) ? $_POST['a'] : []; foreach («$a» as $b) {}"),
  ],
};
