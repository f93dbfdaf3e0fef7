import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('class ATest extends B { function c() {} }')],
  invalid: [
    reports(
      "use PHPUnit\\Framework\\Attributes\\DataProvider; class ATest extends B { #[DataProvider('c')] function testA() {} function \u00abc\u00bb() {} }",
    ),
  ],
};
