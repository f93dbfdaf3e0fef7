import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('class ATest extends B { function a_helper() {} }')],
  invalid: [
    reports('class ATest extends B { function «setUp»() {} function «test_a»() {} }'),
    reports('use PHPUnit\\Framework\\Attributes\\Test; class ATest extends B { #[Test] function «itWorks»() {} }', {
      style: 'snake_case',
    }),
  ],
};
