import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('new A()->b(); f((new A()));'), quiet('(new A())->b();', {}, { phpVersion: 803 })],
  invalid: [loud('«(»new A())->b(); «(»new A())::C;')],
};
