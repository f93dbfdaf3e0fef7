import { inTest } from '../../../support/php-cases.js';

export default {
  valid: [{ options: { target: '5.6' }, code: inTest("$this->expectExceptionMessageRegExp('/a/');") }],
  invalid: [
    {
      code: inTest("$this->expectExceptionMessageRegExp('/a/');"),
      fixed: inTest("$this->expectExceptionMessageMatches('/a/');"),
      withoutFix: true,
    },
  ],
};
