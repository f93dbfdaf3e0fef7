import { inTest, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('$this->assertEquals(null, $a);')],
  invalid: [
    {
      code: inTest(
        '$this->\u00abassertSame\u00bb(null, $a); self::\u00abassertTrue\u00bb(is_int($a)); $this->\u00abassertEquals\u00bb(1, $a);',
      ),
      fixed: null,
    },
    { code: inTest("$this->\u00abassertInternalType\u00bb('int', $a);"), fixed: null },
  ],
};
