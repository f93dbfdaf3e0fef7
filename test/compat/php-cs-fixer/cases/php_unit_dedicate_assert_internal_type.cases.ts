import { inTest } from '../../../support/php-cases.js';

export default {
  valid: [inTest('$this->assertInternalType($type, $a);')],
  invalid: [
    {
      code: inTest("$this->assertNotInternalType('integer', $a);"),
      fixed: inTest('$this->assertIsNotInt($a);'),
      withoutFix: true,
    },
  ],
};
