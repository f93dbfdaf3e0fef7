import { reportsProgram, reportsScript, script } from '../../support/sql-cases.js';

export default {
  valid: [
    { code: '<?php run("SELECT 1 FROM $tables, depots d");' },

    script('SELECT a, b FROM parcels ORDER BY a, b;'),
    script('SELECT 1 FROM parcels p JOIN depots AS de USING (a, b);'),
    script('SELECT TRIM(a FROM name), bcd FROM parcels WHERE a IN (SELECT a FROM depots);'),
    script('INSERT INTO lost SELECT a FROM parcels ON DUPLICATE KEY UPDATE a = 1, bcd = 2;'),
  ],
  invalid: [
    reportsProgram("run('SELECT 1 FROM ' . «PARCELS» . ', depots d');"),

    reportsScript('SELECT 1 FROM «parcels», depots;'),
    reportsScript('SELECT 1 FROM parcels p LEFT JOIN depots «dep» ON 1;'),
    reportsProgram("run('UPDATE ' . '«x' . 'parcels», depots d SET a = 1');"),
  ],
};
