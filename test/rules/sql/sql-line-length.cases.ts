import { reportsProgram, reportsScript, program, script } from '../../support/sql-cases.js';

export default {
  valid: [
    script('SELECT a, b, c, d\nFROM parcels WHERE weight > 3;', { options: { max: 30 } }),
    script("INSERT INTO t VALUES ('a row of data that goes on and on');", { options: { max: 30 } }),
    script('SELECT alpha, beta, gamma, delta, epsilon\nFROM t;', { options: { max: 30 } }),
    program("$a_rather_long_name_for_it = 'SELECT a FROM t';", { options: { max: 30 } }),
  ],
  invalid: [
    reportsScript('«SELECT alpha FROM parcels WHERE weight > 3»;', { options: { max: 30 } }),
    reportsProgram("$q = '«SELECT alpha FROM ' . $t . ' WHERE b > 3»';", { options: { max: 30 } }),
    reportsScript('«CREATE TABLE t (alpha int, beta int)»;', { options: { max: 30 }, messages: ['each definition'] }),
  ],
};
