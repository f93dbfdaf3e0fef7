import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes("$a = ''; $a .= 1; $config['b'] = 1; $page->views++; $_SESSION['c']++; $d ??= 0; $d++;"),
    passes('function f(&$a) { global $b; static $c; $a[] = $b++ + $c++; } function g() { extract(h()); $d++; }'),
  ],
  invalid: [
    reports('$a++; function f() { $b[] = 1; «$c» .= 1; }', { onlyNotices: true }),
    reports("require 'a.php'; «$a» .= 1; $a .= 2; «$b»[] = 1; ++«$c»;"),
    reports("$a = []; function f() { «$a»['b'] = 1; «$c»['d'] += 1; }"),
  ],
};
