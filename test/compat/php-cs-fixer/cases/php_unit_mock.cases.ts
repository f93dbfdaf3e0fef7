import { inTest } from '../../../support/php-cases.js';

export default {
  valid: [
    inTest("$a->getMock(); $this->getMock('A', [], [1]);"),
    { options: { target: '5.4' }, code: inTest("$this->getMock('A', ['b']);") },
  ],
  invalid: [
    { code: inTest("$this->getMock('A');"), fixed: inTest("$this->createMock('A');"), withoutFix: true },
    {
      code: inTest("$this->getMock('A', ['b']);"),
      fixed: inTest("$this->createPartialMock('A', ['b']);"),
      withoutFix: true,
    },
  ],
};
