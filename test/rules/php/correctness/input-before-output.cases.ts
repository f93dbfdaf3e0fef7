import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('$a = print_r($b, true); f($_GET);'),
    quiet("function f() { echo 1; } $a = $_GET['a']; echo $_GET['b'], '$_POST'; function g() { return $_GET['c']; }"),
    quiet("if ($a) { echo 'No'; exit; } if ($b) { echo 1; } else { f($_POST); }"),
    quiet('switch ($a) { case 1: echo 1; break; default: f($_GET); } ?>\n\n<?php '),
  ],
  invalid: [
    loud('print_r($b); f(«$_GET»);'),
    loud("echo 1; $a = «filter_input(INPUT_POST, 'a')»;"),
    loud('if ($a) { print 1; } f(«$_POST», $_GET);\necho "«$_COOKIE»[a]";'),
    loud("?><p><?= «$_GET»['a'] ?>"),
  ],
};
