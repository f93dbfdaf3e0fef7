import { passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('class A { use B {} }'), '<?php\nclass A {\n    use B, C { // why\n        f as private g;\n    }\n}'],
  invalid: [
    {
      code: '<?php\nclass A {\n    use B, C {\n        B::f «INSTEADOF»  C;\n        g  «as» h;\n    }\n}',
      fixed: '<?php\nclass A {\n    use B, C {\n        B::f INSTEADOF C;\n        g as h;\n    }\n}',
    },
    {
      code: '<?php\nclass A {\n    use B ««,»»C\n    «{»\n        B::f  «insteadof» C «;» «g» «as»\nh; «}»\n}',
      fixed: '<?php\nclass A {\n    use B, C {\n        B::f insteadof C;\n        g as h;\n    }\n}',
    },
    {
      code: '<?php\nclass A {\n    use B «{»\n\n        f as g;\n\n    «}»\n}',
      fixed: '<?php\nclass A {\n    use B {\n        f as g;\n    }\n}',
    },
  ],
};
