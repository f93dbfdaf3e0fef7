import { reportsScript, script } from '../../support/sql-cases.js';

export default {
  valid: [
    script('INSERT INTO t SELECT a FROM u;'),
    script("SELECT '(SELECT' FROM t;"),
    script('CREATE TABLE t (view int);'),
    script('CREATE INDEX view ON t (a);'),
  ],
  invalid: [
    { code: "<?php run('«CALL» tidy(1)');", fixed: null },

    reportsScript('SELECT a FROM («SELECT» a FROM t) x;'),
    reportsScript('«WITH» x AS (SELECT 1) SELECT * FROM x;'),
    reportsScript('SELECT RANK() «OVER» (ORDER BY a) FROM t;'),
    reportsScript('CREATE OR REPLACE «VIEW» v AS SELECT 1;'),
    reportsScript('DELIMITER $$\nCREATE «PROCEDURE» p() BEGIN SELECT 1; END$$\nDELIMITER ;\n«CALL» p();'),
  ],
};
