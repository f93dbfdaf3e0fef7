import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      'echo $a; if ($b) {} function f($c) { global $d; static $e; return [$c, $d, $e, $_GET, $this, fn ($g) => $g + $c]; }',
    ),
    quiet(
      'function f($a) { preg_match("/a/", $a, $b); fill($c); $a->fill($d); return [$b, $c, $d, isset($e) ? $e : 0]; }',
    ),
    quiet('function f($a) { extract($a); echo $b; } function g() { include "a.php"; echo $c; }'),
    quiet('function f($a) { foreach ($a as $i => $b) { if ($i) { echo $last; } $last = $b; } }'),
    quiet('function f() { $g = function () use (&$g) {}; }'),
    quiet('$a = 1; if ($a) {} if (isset($b) && $b) {} echo $c;', { fileLevelConditions: true }),
  ],
  invalid: [
    loud('function f() { echo "«$a» $a", count(«$b»[1]); «$c»->run(); echo «$d»; $d = 1; $e = «$e» + 1; }'),
    loud('$a = 1; function show($b) { return function () { show(«$b»); echo «$a»; }; }'),
    loud('require "a.php"; echo $a; if (!«$a» || «$b») {} $b = 1;', { fileLevelConditions: true }),
  ],
};
