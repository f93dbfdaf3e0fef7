import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('/** No @access here. */ trait A { /** @inheritDoc */ function f() {} }')],
  invalid: [
    fixes('/** «@access» a\n * b\n * @api\n */', '/**\n * @api\n */'),
    fixes('class A { /** A. «{@inheritDoc}» */ function f() {} }', 'class A { /** A. */ function f() {} }'),
  ],
};
