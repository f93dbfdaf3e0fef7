import { reportsProgram, reportsScript, script } from '../../support/sql-cases.js';

export default {
  valid: [
    script('ALTER TABLE t MODIFY a char(1); ALTER TABLE u MODIFY a char(1);'),
    script('ALTER TABLE t MODIFY a char(1); ALTER TABLE t ADD b char(1);'),
  ],
  invalid: [
    reportsScript('ALTER TABLE t MODIFY a char(1); ALTER TABLE «`t`» CHANGE b b char(1);'),
    reportsProgram("run('ALTER TABLE t MODIFY a char(1)');\nrun('ALTER TABLE «t» MODIFY b char(1)');"),
  ],
};
