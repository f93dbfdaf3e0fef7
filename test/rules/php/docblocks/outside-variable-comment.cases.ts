import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      '// $db comes from boot.php\n$a = $db; echo $a, $_GET; $b[] = 1; preg_match("/a/", $a, $found); function f() { echo $c; }',
    ),
    quiet('echo $title ?><p>Text</p>'),
  ],
  invalid: [loud('// $dbs\nf(«$db», $db); foreach («$rows» as $row) {}')],
};
