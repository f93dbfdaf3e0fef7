import { reportsProgram, program } from '../../support/sql-cases.js';

export default {
  valid: [
    program('$a = date("Ymd"); $b = max($x, 1); run("SELECT a FROM t WHERE a = $a AND b = \'$b\'");'),

    program('$a = ":name"; $b = strtolower($db->quote($x)); run("DELETE FROM t WHERE a = $a AND b = $b");'),
    program(' run("SELECT a FROM t WHERE a = \'$a\' AND b = $b");'),
    program("$a = (int) $x; run(\"SELECT a FROM t WHERE a LIKE '$a' OR b = 'n$a' LIMIT $a\");"),
    program('$a = trim($x); run("SELECT a FROM t WHERE a = \'$a\' ORDER BY $a");'),
    program('$a = trim($x); $a = intval($a); run("SELECT a FROM t WHERE a = $a");'),
    program("$a = \"'x'\"; $b = 'NULL'; $c = '3'; run(\"SELECT a FROM t WHERE a = $a AND b = $b AND c = $c\");"),
    program('$a = $x; if ($y) { $a = 1 + $x; } run("SELECT a FROM t WHERE a = \'$a\'");'),
  ],
  invalid: [
    reportsProgram('$a = date("Y-m"); $b = max(1, (int) $x); run("SELECT a FROM t WHERE a = «$a» AND b = \'«$b»\'");'),
    reportsProgram('run(\'SELECT a FROM t WHERE a = «"north"»\');'),

    reportsProgram('$a = $x ? (int) $x : 0; run("SELECT a FROM t WHERE a = \'«$a»\'");'),
    reportsProgram('$a = \'north\'; run("SELECT a FROM t WHERE a <> {«$a»}");'),
    reportsProgram('run(\'INSERT INTO t VALUES (1, \' . «trim($a)» . ", \'" . «intval($b)» . "\')");'),
  ],
};
