export default {
  valid: [
    '<?php\nswitch ($a) {\n    case 1:\n    case 2:\n        f();\n    case 3:\n        break; // b\n\n    // c\n    default:\n        break;\n}',
  ],
  invalid: [
    {
      code: '<?php\nswitch ($a) {\n    case 1:\n        return; // b«\n    default»:\n}',
      fixed: '<?php\nswitch ($a) {\n    case 1:\n        return; // b\n\n    default:\n}',
    },
    {
      code: '<?php\nswitch ($a) {\n    case 1:\n        break;«\n\n\n    default»:\n}',
      fixed: '<?php\nswitch ($a) {\n    case 1:\n        break;\n\n    default:\n}',
    },
  ],
};
