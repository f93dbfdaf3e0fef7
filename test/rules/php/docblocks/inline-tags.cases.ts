import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('/** Like {@see A}. */', { bare: ['see'] })],
  invalid: [
    reports('/** @Links(«{@Link(to={"a"}}») */'),
    fixes('/** «@{link  A }» */', '/** {@link A} */'),
    fixes('/**\n * «@see A»\n */', '/**\n * {@see A}\n */', { inline: ['see'] }),
    fixes('/** «{@see A}» */', '/** @see A */', { bare: ['see'] }),
  ],
};
