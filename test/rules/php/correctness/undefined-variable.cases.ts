import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'echo $a; if ($b) {} function f($c) { global $d; static $e; return [$c, $d, $e, $_GET, $this, fn ($g) => $g + $c]; }',
    ),
    passes(
      'function f($a) { preg_match("/a/", $a, $b); fill($c); $a->fill($d); return [$b, $c, $d, isset($e) ? $e : 0]; }',
    ),
    passes('function f($a) { extract($a); echo $b; } function g() { include "a.php"; echo $c; }'),
    passes('function f($a) { foreach ($a as $i => $b) { if ($i) { echo $last; } $last = $b; } }'),
    passes('function f() { $g = function () use (&$g) {}; }'),
    passes('$a = 1; if ($a) {} if (isset($b) && $b) {} echo $c;', { fileLevelConditions: true }),
  ],
  invalid: [
    reports('function f() { echo "«$a» $a", count(«$b»[1]); «$c»->run(); echo «$d»; $d = 1; $e = «$e» + 1; }'),
    reports('$a = 1; function show($b) { return function () { show(«$b»); echo «$a»; }; }'),
    reports('require "a.php"; echo $a; if (!«$a» || «$b») {} $b = 1;', { fileLevelConditions: true }),
  ],
};
