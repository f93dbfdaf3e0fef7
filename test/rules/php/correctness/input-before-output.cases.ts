import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('$a = print_r($b, true); f($_GET);'),
    passes("function f() { echo 1; } $a = $_GET['a']; echo $_GET['b'], '$_POST'; function g() { return $_GET['c']; }"),
    passes("if ($a) { echo 'No'; exit; } if ($b) { echo 1; } else { f($_POST); }"),
    passes('switch ($a) { case 1: echo 1; break; default: f($_GET); } ?>\n\n<?php '),
  ],
  invalid: [
    reports('print_r($b); f(«$_GET»);'),
    reports("echo 1; $a = «filter_input(INPUT_POST, 'a')»;"),
    reports('if ($a) { print 1; } f(«$_POST», $_GET);\necho "«$_COOKIE»[a]";'),
    reports("?><p><?= «$_GET»['a'] ?>"),
  ],
};
