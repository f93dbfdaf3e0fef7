import { reportsScript, script } from '../../support/sql-cases.js';

export default {
  valid: [
    script("CREATE TABLE t (islost tinyint(1), enablemail enum('y','n'), isbn char(13), issue int, enabled_at int);"),
  ],
  invalid: [
    reportsScript('CREATE TABLE t («is_lost» char(1), «disabled» tinyint(1) UNSIGNED, «enablemail» tinyint(4));'),
  ],
};
