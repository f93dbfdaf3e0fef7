import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('// A\n//\n// B')],
  invalid: [
    {
      code: '<?php\n«//»\n// a\n#\n// b\n«//»\nf();',
      options: { runEdges: true },
      fixed: '<?php\n\n// a\n#\n// b\n\nf();',
    },
    fixes('f(«/**/»);«//»\n', 'f();\n'),
    fixes('\n  «/**\n   */»\nf();', '\nf();'),
  ],
};
