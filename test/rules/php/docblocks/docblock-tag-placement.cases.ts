import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('\n/**\n * @param int $a\n *   more\n * @param int $b\n *\n * @see a\n *\n * @see b\n * @return int\n */'),
  ],
  invalid: [
    reports('\n/**\n * @param int $a\n * «@return int»\n */'),
    reports('\n/**\n * @since 2\n *\n * «@param int $a»\n *\n * «@param int $b»\n */'),
    reports('\n/**\n * @see a\n * @since 2\n * «@see b»\n */'),
  ],
};
