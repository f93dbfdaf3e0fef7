import { inTest } from '../../../support/php-cases.js';

export default {
  valid: [inTest('$a->will($this->throwException($e)); $a->will($b->returnValue(1));')],
  invalid: [
    { code: inTest('$a->will($this->returnValue(1));'), fixed: inTest('$a->willReturn(1);'), withoutFix: true },
    { code: inTest('$a->will(self::returnSelf());'), fixed: inTest('$a->willReturnSelf();'), withoutFix: true },
  ],
};
