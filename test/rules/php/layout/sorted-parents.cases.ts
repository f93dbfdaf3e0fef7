import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('class A implements C, B {}', { descending: true })],
  invalid: [
    reports('class A implements C, «B» { use E; use «D»; }'),
    reports('class A implements Aa, «B» {}', { byLength: true }),
  ],
};
