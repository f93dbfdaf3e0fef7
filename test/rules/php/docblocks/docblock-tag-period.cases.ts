import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('/**\n * Text.\n * @param int $a One. Two.\n * @see Other things.\n */')],
  invalid: [
    fixes(
      '/**\n * @param int $a The net\n *   weight«.»\n * @return string URL of it«.»\n */',
      '/**\n * @param int $a the net\n *   weight\n * @return string URL of it\n */',
    ),
  ],
};
