import { inTest } from '../../../support/php-cases.js';

export default {
  valid: [
    inTest(
      '$a->assertSame(null, $b); $this->assertSame($b, null); $this->assertSame(true || $c, $b); self::assertSame(\\null, $b);',
    ),
    '<?php class A { function b() { $this->assertSame(null, $b); } }',
    { options: { assertions: ['assertSame'] }, code: inTest('$this->assertEquals(true, $a);') },
  ],
  invalid: [
    { code: inTest('self::assertSame(NULL, $a);'), fixed: inTest('self::assertNull($a);'), withoutFix: true },
    {
      code: inTest('$this->assertNotEquals(false, $a);'),
      fixed: inTest('$this->assertNotFalse($a);'),
      withoutFix: true,
    },
  ],
};
