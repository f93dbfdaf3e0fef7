import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('/** Like {@see A}. */', { bare: ['see'] })],
  invalid: [
    fixes('/** «@{link  A }» */', '/** {@link A} */'),
    fixes('/**\n * «@see A»\n */', '/**\n * {@see A}\n */', { inline: ['see'] }),
    fixes('/** «{@see A}» */', '/** @see A */', { bare: ['see'] }),
  ],
};
