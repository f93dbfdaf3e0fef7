import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes("f('//debug'); //debug 临时\n// debugger\n/* //debug */")],
  invalid: [reports('f(); «//debug»\n«// DEBUG: »\n')],
};
