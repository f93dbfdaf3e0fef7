import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'for ($i = 0, $n = 3; $i < $n; $i++) {} foreach ($all as $k => [$a, &$b]) {} try {} catch (E $e) {} echo $z;',
    ),
    passes('$i = 0; while (more()) { $i++; } while (($c = next($all)) !== false) {}'),
    passes('$t = 1;\necho $t;', { maxSpan: 2 }),
    passes('for ($i = 0;;) {\na();\nb();\n}', { maxLoopLines: 2 }),
  ],
  invalid: [
    reports('class A { public «$w», $x, $y, $id; private «$_n»; }'),
    reports('function f(«$w») { foreach ($all as $box) { «$x» = 1; } }'),
    reports('foreach ($all as «$v») {} try {} catch (E «$e») {}', { loops: 'for', exceptions: false }),
    reports('«$t» = 1;\n\necho $t;', { maxSpan: 2 }, { messages: ['across 3 lines'] }),
    reports('for («$i» = 0;; $i++) {\na();\nb();\nc();\n}', { maxLoopLines: 2 }, { messages: ['longer than 2'] }),
  ],
};
