import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('new A()->b(); f((new A()));'), passes('(new A())->b();', {}, { phpVersion: 803 })],
  invalid: [reports('«(»new A())->b(); «(»new A())::C;')],
};
