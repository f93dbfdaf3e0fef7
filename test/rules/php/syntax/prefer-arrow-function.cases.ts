import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('f(function () { return 1; });', {}, { phpVersion: 703 }), passes('f(function () {});')],
  invalid: [reports('f(static «function» () { return 1; });')],
};
