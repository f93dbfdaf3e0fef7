import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('class A { /** @test */ function b() {} }')],
  invalid: [
    reports('class ATest extends B { /** «@test» */ function b() {} }'),
    reports('class ATest extends B { function «testB»() {} }', { style: 'tag' }),
  ],
};
