import { reportsScript, script } from '../../support/sql-cases.js';

export default {
  valid: [
    script('CREATE TABLE t (net_weight int, KEY ByWeight (net_weight));'),
    script('ALTER TABLE t CHANGE Old fresh int;'),
    script('CREATE TABLE t (_rank int);', { options: { underscores: false } }),
  ],
  invalid: [
    reportsScript('CREATE TABLE t («netWeight» int);'),
    reportsScript('ALTER TABLE t ADD COLUMN «`Zone`» int, ADD («Row1» int);'),
    reportsScript('CREATE TABLE t («net_weight» int);', { options: { underscores: false } }),
  ],
};
