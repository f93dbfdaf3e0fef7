import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('/** @readonly */ class A {}', {}, { phpVersion: 801 })],
  invalid: [reports('/** «@readonly» */ class A {}')],
};
