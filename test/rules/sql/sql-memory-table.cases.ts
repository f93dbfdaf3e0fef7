import { reportsScript, script } from '../../support/sql-cases.js';

export default {
  valid: [
    script('CREATE TABLE t (ip char(15)) ENGINE=MyISAM;'),
    script('CREATE TABLE t (ip int, membership char(20), zip char(15)) ENGINE=MEMORY;'),
  ],
  invalid: [reportsScript('CREATE TABLE t («lastip» varchar(15)) TYPE=heap;')],
};
