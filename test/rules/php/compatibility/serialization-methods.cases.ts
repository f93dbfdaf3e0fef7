import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('class A { function __sleep() {} }', {}, { phpVersion: 703 })],
  invalid: [reports('class A { function «__sleep»() {} function __unserialize($a) {} }')],
};
