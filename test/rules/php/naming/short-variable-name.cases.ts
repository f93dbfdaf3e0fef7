import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      'for ($i = 0, $n = 3; $i < $n; $i++) {} foreach ($all as $k => [$a, &$b]) {} try {} catch (E $e) {} echo $z;',
    ),
    quiet('$i = 0; while (more()) { $i++; } while (($c = next($all)) !== false) {}'),
    quiet('$t = 1;\necho $t;', { maxSpan: 2 }),
    quiet('for ($i = 0;;) {\na();\nb();\n}', { maxLoopLines: 2 }),
  ],
  invalid: [
    loud('class A { public «$w», $x, $y, $id; private «$_n»; }'),
    loud('function f(«$w») { foreach ($all as $box) { «$x» = 1; } }'),
    loud('foreach ($all as «$v») {} try {} catch (E «$e») {}', { loops: 'for', exceptions: false }),
    loud('«$t» = 1;\n\necho $t;', { maxSpan: 2 }, { messages: ['across 3 lines'] }),
    loud('for («$i» = 0;; $i++) {\na();\nb();\nc();\n}', { maxLoopLines: 2 }, { messages: ['longer than 2'] }),
  ],
};
