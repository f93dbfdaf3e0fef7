import { reportsScript, script } from '../../support/sql-cases.js';

export default {
  valid: [
    script('CREATE TABLE t (birthtime int, credits int, points int);'),

    script(
      "CREATE TABLE t (id int unsigned, paid int, discount int, offset int, uuid char(36), parentid int DEFAULT '-1');",
    ),
  ],
  invalid: [
    reportsScript('CREATE TABLE t («upvotes» int, «filesize» int, «edit_time» int);'),
    reportsScript('CREATE TABLE t («depot_id» bigint, «views» int, «n» int AUTO_INCREMENT);'),
  ],
};
