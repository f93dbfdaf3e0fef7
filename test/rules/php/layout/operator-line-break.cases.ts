import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('function f():\nA|\nB {}'), passes('$a +\n$b;', { onlyBoolean: true })],
  invalid: [
    fixes('$a «?:»\n$b;', '$a\n?: $b;'),
    fixes('$a // b\n«&&» // c\n$d;', '$a // b\n// c\n&& $d;'),
    fixes('$a\n«.»$b;', '$a.\n$b;', { position: 'end' }),
  ],
};
