import { reportsProgram, reportsScript, program, script } from '../../support/sql-cases.js';

export default {
  valid: [
    script(
      'CREATE TABLE t (a int not null, b int PRIMARY KEY, UNIQUE (a), CONSTRAINT c FOREIGN KEY (a) REFERENCES u (a));',
    ),
    script('ALTER TABLE t ADD INDEX i (a), DROP b;'),
    program('$q = "ALTER TABLE t ADD a int $rest";'),
    script('CREATE TABLE t (a int, b bytea);'),
  ],
  invalid: [
    reportsScript("CREATE TABLE t («a» decimal(4,2) DEFAULT NULL, «b» text COMMENT 'NOT NULL');"),
    reportsScript('ALTER TABLE t MODIFY «a» int;'),
    reportsProgram("$q = 'CREATE TABLE t (';\n$q .= '«a» int)';"),
  ],
};
