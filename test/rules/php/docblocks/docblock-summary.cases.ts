import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('/** Weighs. */ function f() {} /** @inheritDoc */ function g() {} function h() {} /** @api */ class A {}'),
  ],
  invalid: [reports('/**\n *\n * @return int The weight.\n */ function «f»() {} /** */ function «g»() {}')],
};
