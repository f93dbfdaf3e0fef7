import { inTest, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('$this->getMock($a);')],
  invalid: [
    {
      code: inTest(
        '$this->\u00abgetMock\u00bb($a)->\u00abwill\u00bb($this->returnSelf()); new \u00abPHPUnit_Framework_Error\u00bb();',
      ),
      fixed: null,
    },
    reports('class ATest extends B { /** «@expectedException» E */ function testA() {} }'),
  ],
};
