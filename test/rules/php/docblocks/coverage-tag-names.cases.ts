import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('/**\n * @uses A\n */ class A extends B {}')],
  invalid: [
    fixes('/**\n * @uses «A»::f\n */ class ATest extends B {}', '/**\n * @uses \\A::f\n */ class ATest extends B {}'),
  ],
};
