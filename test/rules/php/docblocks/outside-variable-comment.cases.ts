import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      '// $db comes from boot.php\n$a = $db; echo $a, $_GET; $b[] = 1; preg_match("/a/", $a, $found); function f() { echo $c; }',
    ),
    passes('echo $title ?><p>Text</p>'),
  ],
  invalid: [reports('// $dbs\nf(«$db», $db); foreach («$rows» as $row) {}')],
};
