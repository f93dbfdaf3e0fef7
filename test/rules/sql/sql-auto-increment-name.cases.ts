import { reportsScript, script } from '../../support/sql-cases.js';

export default {
  valid: [
    script('CREATE TABLE t (id int AUTO_INCREMENT);'),
    script('CREATE TABLE t (depot_id int AUTO_INCREMENT, n int) AUTO_INCREMENT=4;'),
  ],
  invalid: [
    reportsScript('CREATE TABLE t («did» int auto_increment);'),
    reportsScript('CREATE TABLE t («number» int AUTO_INCREMENT);'),
  ],
};
