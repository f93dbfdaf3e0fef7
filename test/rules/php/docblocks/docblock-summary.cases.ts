import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('/** Weighs. */ function f() {} /** @inheritDoc */ function g() {} function h() {} /** @api */ class A {}'),
  ],
  invalid: [loud('/**\n *\n * @return int The weight.\n */ function «f»() {} /** */ function «g»() {}')],
};
