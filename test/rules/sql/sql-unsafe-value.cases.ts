import { reportsProgram, program } from '../../support/sql-cases.js';

const advised = (advice, query) =>
  reportsProgram(`$a = $_GET['a']; run("${query.replaceAll('$a', '«$a»')}");`, {
    messages: query.match(/\$a/g).map(() => advice),
  });

export default {
  valid: [
    program('$a = $_GET[\'a\']; if (!in_array($a, $columns)) exit; run("SELECT a FROM t ORDER BY $a");'),
    program("$a = $_GET['a']; run(\"SELECT a FROM t WHERE a = '$a'\");"),
    program('$a = $_GET[\'a\']; if (!is_numeric($a)) exit; run("SELECT a FROM t WHERE a = $a");'),
    program("$_GET['a'] = intval($_GET['a']); run(\"SELECT a FROM t WHERE a = $_GET[a]\");"),
    program('$a = addslashes(stripslashes($x)); run("SELECT a FROM t WHERE a = \'$a\'");'),
    program('function f() { $a = $_GET[\'a\']; } function g($a) { run("DELETE FROM t WHERE a = $a"); }'),
  ],
  invalid: [
    advised('allowed values', 'SELECT a FROM t ORDER BY $a, b $a, t.$a'),
    advised('allowed values', 'SELECT b, $a FROM $a JOIN shop_$a WHERE $a = 1 AND $a GROUP BY $a'),
    advised('allowed values', 'INSERT INTO $a (b, $a) VALUES (1, 2)'),
    advised('allowed values', 'SELECT a FROM t WHERE a IN (SELECT MAX($a) FROM u)'),
    advised('allowed values', 'SELECT t.* $a FROM t'),
    advised('intval', 'SELECT a FROM t WHERE a BETWEEN $a AND $a LIMIT $a, $a'),
    advised('intval', 'UPDATE t SET a = a + $a WHERE b = $a'),
    advised('its items', 'SELECT a FROM t WHERE a IN ($a)'),
    advised('Put', 'SELECT a FROM t WHERE a LIKE $a'),
    reportsProgram(' run("SELECT a FROM t WHERE a = «$_POST[a]»");'),
    reportsProgram('$a = $_GET[\'a\'] ?? 0; $b = $a; run("SELECT a FROM t WHERE 1 LIMIT «$b»");'),
    reportsProgram('$a = trim(stripslashes($x)); run("SELECT a FROM t WHERE a LIKE \'%«$a»%\'");'),
  ],
};
