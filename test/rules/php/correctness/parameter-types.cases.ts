import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'function f(array $a, $b, $c, $d = false, ...$e) { return $a["a"] . $b[0] . in_array($c, $a) . $d->a . count($e); }',
    ),
    passes('function f($a, $b) { if (is_array($a)) { count($a); } $b = (array) $b; count($b); }'),
    passes('class A extends B { function f($a) { $a->b(); } }'),
  ],
  invalid: [
    reports('function f(«$a», «$b») { return array_merge($a, $b); }'),
    reports(
      'function f(«$a», «$b», «$c», «$d», «$e», $g) { [$x] = $a; g(...$b); echo $c[0]->d, clone $d, join($g, $e); }',
    ),
    reports('function f(«$a» = [], $b = []) { return is_string($b); }'),
    reports(
      'function f(«$a», «$b» = null, &«$c», «$d») { echo $a["k"], $b->c, implode(",", $d); $c[] = 1; }',
      {},
      { messages: ['array', 'object', 'array', 'array'] },
    ),
    reports('class A extends B { private function f(«$a») { foreach ($a as $b) {} } }'),
  ],
};
