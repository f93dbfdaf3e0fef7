import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    '<?php foreach (["a", "b"] as $k) { if (empty($_GET[$k])) exit; } echo $_GET["b"];',
    '<?php $keys = ["a" => 1]; foreach ($keys as $k => $v) { if (!array_key_exists($k, $_GET)) exit; } echo $_GET["a"];',
    '<?php foreach (required() as $k) { if (!isset($_GET[$k])) exit; } echo $_GET["a"];',
    quiet("echo $_SERVER['HTTP_HOST'], array_key_exists('HTTPS', $_SERVER) ? $_SERVER['HTTPS'] : '';"),
    quiet(
      "if (!isset($_GET['a']['b'])) { exit; } echo \"$_GET[a]\", $_POST['c'] ?? 1, empty($_COOKIE[$d]) ? 0 : $_COOKIE[$d];",
    ),
    quiet("if (array_key_exists('a', $_POST)) { f($_POST[\"a\"]); } $_GET['b'] = 1; echo $_GET['b'], $_SERVER['c'];"),
    quiet('foreach ($_POST as $key => $value) { echo $_POST[$key]; }'),
    quiet("echo $_GET['a']; if ($_GET['b'] > 1) {}", { where: 'conditions' }),
  ],
  invalid: [
    {
      code: '<?php $keys = ["a"]; foreach ($keys as $k) { if (!isset($_GET[$k])) exit; } echo «$_GET["b"]», «$_POST["a"]»;',
      fixed: null,
    },
    loud("echo «$_SERVER['HTTP_REFERER']»;"),
    loud("$_GET['a'] = (int) «$_GET['a']»; echo $_GET['a'];"),
    loud("isset($_GET['a']); echo «$_POST['a']», «$_GET['b']»; function f() { return «$_GET['a']»['c']; }"),
    loud("if (!«$_GET['a']») {}", { where: 'conditions' }),
  ],
};
