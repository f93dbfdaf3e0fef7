export default {
  valid: [
    '<?php\nswitch ($a) {\n    case 1: f(); break;\n    case 2: break;\n}',
    '<?php\nswitch ($a) {\n    case 1:\n        break;\n    case 2: return;\n}',
  ],
  invalid: [
    {
      code: '<?php\nswitch ($a) {\n    case 1: break;\n    case 2: break;\n    default:\n        «break»;\n}',
      fixed: null,
    },
    { code: '<?php\nswitch ($a) {\n    case 1: «break»;\n    default:\n        break;\n}', fixed: null },
  ],
};
