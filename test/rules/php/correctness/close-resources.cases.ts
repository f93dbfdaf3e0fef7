import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'function f() { $a = fopen(A); fclose($a); $b = fopen(A); $c = fopen(A); $d = fopen(A); $e = fopen(A); $this->b = $b; g($c); new A([$d]); return $e; }',
    ),
    passes(
      'function f(&$a) { global $b; static $c; $a = fopen(A); $b = fopen(A); $c = fopen(A); return $d = fopen(A); }',
    ),
    passes("$a = fopen('php://stdout', 'w'); $b = fopen(A); function f() { global $b; fclose($b); }"),
  ],
  invalid: [
    reports('function f() { if (!(«$a» = @fopen(A))) { return; } while ($a && !feof($a)) { fgets($a); } }'),
    reports(
      '«$a» = popen(A); fclose($a); «$b» = opendir(A) or exit;',
      {},
      { messages: ['`pclose()`', '`closedir()`'] },
    ),
  ],
};
