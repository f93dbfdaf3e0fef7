import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes("$a = [1, 2];\n  f([\n      1, 2,\n // c\n      'b' => [\n          3,\n      ],\n  ]);"),
    passes('\n\t$a = [\n\t\t1,\n\t];'),
  ],
  invalid: [
    fixes('\n$a = array(\n  «[»\n  «1»«]»,\n «)»;', '\n$a = array(\n    [\n        1\n    ],\n);'),
    fixes('\n\t$a = [\n\t«1»,\n\t];', '\n\t$a = [\n\t\t1,\n\t];'),
    fixes("\n$a = [\n    'b' =>\n  «[»\n    ],\n];", "\n$a = [\n    'b' =>\n    [\n    ],\n];", { opener: true }),
    fixes('\n$a = [\n  «/* c */» 1,\n];', '\n$a = [\n    /* c */ 1,\n];', { afterComment: true }),
  ],
};
