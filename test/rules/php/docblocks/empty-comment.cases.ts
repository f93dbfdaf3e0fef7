import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('// A\n//\n// B')],
  invalid: [fixes('f(«/**/»);«//»\n', 'f();\n'), fixes('\n  «/**\n   */»\nf();', '\nf();')],
};
