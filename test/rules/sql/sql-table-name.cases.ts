import { reportsScript, program, script } from '../../support/sql-cases.js';

export default {
  valid: [
    script('SELECT a FROM Parcels;'),
    script('CREATE TABLE Shop.parcels (a int);'),
    script('CREATE TABLE {PREFIX}parcels (a int);'),
    program('$q = "CREATE TABLE {$prefix}parcels (a int)";', {
      options: { lowerCase: false, pattern: '^app_', form: 'app_name', maxLength: 12 },
    }),
    program("$q = 'CREATE TABLE app_' . 'Parcels (a int)';", {
      options: { lowerCase: false, pattern: '^app_', form: 'app_name', maxLength: 12 },
    }),
  ],
  invalid: [
    reportsScript('CREATE TABLE IF NOT EXISTS «`Parcels`» (a int);'),
    reportsScript('ALTER TABLE a RENAME TO «B»;'),
    reportsScript('CREATE TABLE «parcels» (a int);', {
      options: { lowerCase: false, pattern: '^app_', form: 'app_name', maxLength: 12 },
      messages: ['app_name'],
    }),
    reportsScript('CREATE TABLE «app_lost_parcels» (a int);', {
      options: { lowerCase: false, pattern: '^app_', form: 'app_name', maxLength: 12 },
      messages: ['from 16'],
    }),
  ],
};
