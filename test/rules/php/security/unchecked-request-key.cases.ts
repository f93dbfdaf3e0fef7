import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    '<?php foreach (["a", "b"] as $k) { if (empty($_GET[$k])) exit; } echo $_GET["b"];',
    '<?php $keys = ["a" => 1]; foreach ($keys as $k => $v) { if (!array_key_exists($k, $_GET)) exit; } echo $_GET["a"];',
    '<?php foreach (required() as $k) { if (!isset($_GET[$k])) exit; } echo $_GET["a"];',
    passes("echo $_SERVER['HTTP_HOST'], array_key_exists('HTTPS', $_SERVER) ? $_SERVER['HTTPS'] : '';"),
    passes(
      "if (!isset($_GET['a']['b'])) { exit; } echo \"$_GET[a]\", $_POST['c'] ?? 1, empty($_COOKIE[$d]) ? 0 : $_COOKIE[$d];",
    ),
    passes("if (array_key_exists('a', $_POST)) { f($_POST[\"a\"]); } $_GET['b'] = 1; echo $_GET['b'], $_SERVER['c'];"),
    passes('foreach ($_POST as $key => $value) { echo $_POST[$key]; }'),
    passes("echo $_GET['a']; if ($_GET['b'] > 1) {}", { where: 'conditions' }),
  ],
  invalid: [
    {
      code: '<?php $keys = ["a"]; foreach ($keys as $k) { if (!isset($_GET[$k])) exit; } echo «$_GET["b"]», «$_POST["a"]»;',
      fixed: null,
    },
    reports("echo «$_SERVER['HTTP_REFERER']»;"),
    reports("$_GET['a'] = (int) «$_GET['a']»; echo $_GET['a'];"),
    reports("isset($_GET['a']); echo «$_POST['a']», «$_GET['b']»; function f() { return «$_GET['a']»['c']; }"),
    reports("if (!«$_GET['a']») {}", { where: 'conditions' }),
  ],
};
