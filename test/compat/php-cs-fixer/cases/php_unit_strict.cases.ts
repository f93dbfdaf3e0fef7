import { inTest } from '../../../support/php-cases.js';

export default {
  valid: [inTest("$this->assertEquals(1, $a, '', 0.1); $a->assertEquals(1, 2);")],
  invalid: [
    {
      code: inTest('static::assertNotEquals(1, $a);'),
      fixed: inTest('static::assertNotSame(1, $a);'),
      withoutFix: true,
    },
    {
      code: inTest("$this->assertAttributeEquals(1, 'b', $a);"),
      fixed: inTest("$this->assertAttributeSame(1, 'b', $a);"),
      withoutFix: true,
    },
  ],
};
