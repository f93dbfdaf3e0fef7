import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet("f('//debug'); //debug 临时\n// debugger\n/* //debug */")],
  invalid: [loud('f(); «//debug»\n«// DEBUG: »\n')],
};
