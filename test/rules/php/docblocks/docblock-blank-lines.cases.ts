import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('/**\n *\n */ /**\n * A\n *\n * B\n *\n *\n * C\n */')],
  invalid: [
    fixes('/**\n« *»\n * A\n« *»\n *\n * @b\n */', '/**\n * A\n *\n * @b\n */'),
    fixes('/**\n * @a\n« *\n *»\n */', '/**\n * @a\n */'),
  ],
};
