import { inTest } from '../../../support/php-cases.js';

export default {
  valid: [
    inTest(
      '$this->assertTrue(is_null($a) || $b); $this->assertFalse(is_nan($a)); $this->assertSame(1, count($a) + 1); $this->assertTrue(is_resource($a));',
    ),
    { options: { target: '5.0' }, code: inTest('$this->assertTrue(is_dir($a));') },
  ],
  invalid: [
    { code: inTest('$this->assertFalse(empty($a));'), fixed: inTest('$this->assertNotEmpty($a);'), withoutFix: true },
    {
      code: inTest('$this->assertSame($n, count($a));'),
      fixed: inTest('$this->assertCount($n, $a);'),
      withoutFix: true,
    },
    {
      options: { target: '3.0' },
      code: inTest('$this->assertTrue($a instanceof B);'),
      fixed: inTest('$this->assertInstanceOf(B::class, $a);'),
      withoutFix: true,
    },
    {
      code: inTest('self::assertTrue(is_long($a));'),
      fixed: inTest("self::assertInternalType('long', $a);"),
      withoutFix: true,
    },
    {
      code: inTest("self::assertTrue(str_contains($a, 'b'));"),
      fixed: inTest("self::assertStringContainsString('b', $a);"),
      withoutFix: true,
    },
  ],
};
