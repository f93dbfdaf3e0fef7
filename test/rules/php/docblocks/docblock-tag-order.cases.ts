import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('/**\n * @param int $a\n * @see B\n * @return int\n * @throws E\n */')],
  invalid: [
    fixes(
      '/**\n * «@throws» E\n *   when full\n * @see B\n * «@return» int\n * @param int $a\n * @since 2\n */',
      '/**\n * @see B\n * @param int $a\n * @return int\n * @throws E\n *   when full\n * @since 2\n */',
    ),
    reports('/**\n * «@return» array {\n *   @type int $id\n * }\n * @param int $a\n */'),
  ],
};
