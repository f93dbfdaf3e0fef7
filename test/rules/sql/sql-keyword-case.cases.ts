import { reportsProgram, program, script } from '../../support/sql-cases.js';

export default {
  valid: [
    program("warn('call connect()');"),

    script("SELECT status, type, date, comment, t.order, `from` FROM t WHERE name = 'a or b'; -- select it"),
    script("CREATE TABLE t (type set('a') NOT NULL, comment char(9), n int(3) unsigned, KEY first (comment(4)));"),
    script('INSERT INTO parcels(weight) VALUES (1);'),
    script('SELECT CAST(a AS char(3)), end FROM t;'),
    script('select a::text from t;'),
    script('select top 3 a from t;'),
    script('create table "t" (a int);'),
    script('create table t (a serial);'),
    program("echo 'Select items from list', 'select a depot from the map', 'Delete parcels from depot?';"),
    program("echo \"Update $count parcels set to $state\", 'Create table of contents', 'Show tables', 'set width=3';"),
    program("echo 'Select one from the list where status = open', 'Insert into post', 'Select file(s) from disk';"),
    program("// 'select a_b from c'\n$a = ['select' => 1, 'update' => 2];"),
    program('$sql = "SELECT a FROM {$prefix}order WHERE b = :limit AND c = \'" . $c . " or d\' AND e = %d";'),
    program('$sql = "SELECT a FROM t WHERE b = \'this"; $sql .= " or that\'";'),
  ],
  invalid: [
    reportsProgram("$db->query('«lock tables» parcels WRITE');"),

    script('«select count(*) from» t\n«where» a = 1;', { fixed: 'SELECT COUNT(*) FROM t\nWHERE a = 1;' }),
    script("CREATE TABLE t (a int «not null comment 'x') engine»=MyISAM;", {
      fixed: "CREATE TABLE t (a int NOT NULL COMMENT 'x') ENGINE=MyISAM;",
    }),
    script('ALTER TABLE t «modify a int after» first;', { fixed: 'ALTER TABLE t MODIFY a int AFTER first;' }),
    script('SELECT CASE WHEN a THEN 1 «end» FROM t;', { fixed: 'SELECT CASE WHEN a THEN 1 END FROM t;' }),
    script('select a::text from t;\n«drop table» #__t;', { fixed: 'select a::text from t;\nDROP TABLE #__t;' }),
    reportsProgram("$db->query('«select name from» depots');"),
    reportsProgram("run('«Select * From» depots');"),
    reportsProgram("run('SELECT a FROM ' . $table . \" «where» b = '$b'\\n\" .\n'«order by» a');"),
    reportsProgram("run('SELECT a FROM t WHERE b = \\'x or y\\' «and» c');"),
    reportsProgram("$q = 'SELECT a FROM t';\nif ($b) $q .= ' «where» b';\n$q = 'and more';"),
    reportsProgram('run(<<<SQL\n  SELECT a\n  «from» {$table}\n  SQL);'),
    reportsProgram('run("«update $table set» a = 1");'),
  ],
};
