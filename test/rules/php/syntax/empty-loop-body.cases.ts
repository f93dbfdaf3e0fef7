import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('do {} while ($a);'), passes('while (a()) { /* Waits. */ }', { spelling: 'semicolon' })],
  invalid: [
    fixes('foreach ($a as $b) «;»', 'foreach ($a as $b) {}'),
    fixes('while (a()) «{ }»', 'while (a()) ;', { spelling: 'semicolon' }),
  ],
};
