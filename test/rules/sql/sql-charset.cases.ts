import { reportsProgram, reportsScript, script } from '../../support/sql-cases.js';

export default {
  valid: [script('CREATE TABLE t (latin1 int) CHARSET=gbk;'), script("UPDATE t SET latin1 = 'latin1';")],
  invalid: [
    reportsScript('CREATE TABLE t (a text CHARACTER SET «latin1» COLLATE latin1_bin);'),
    reportsScript('CREATE TABLE t (a int) COLLATE=«LATIN1_bin»;'),
    reportsProgram('run("SET NAMES «\'latin1\'»");'),
  ],
};
