import { reportsScript, script } from '../../support/sql-cases.js';

export default {
  valid: [
    script('CREATE TABLE t (a varchar(4), b text);'),
    script('CREATE TABLE t (a varchar(4), b varchar(33));'),
    script('ALTER TABLE t ADD a varchar(4);'),
  ],
  invalid: [reportsScript('CREATE TABLE t (a «varchar»(4), b int, c «VARCHAR»(32));')],
};
