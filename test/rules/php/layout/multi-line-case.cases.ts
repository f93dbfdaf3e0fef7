export default {
  valid: [
    '<?php\nswitch (true) {\n    case ($a && $b):\n    case (\n        $a\n        && $b\n    ):\n    default:\n}',
  ],
  invalid: [
    { code: '<?php\nswitch (true) {\n    «case» ($a\n        && $b):\n    «case» $a\n        || $b:\n}', fixed: null },
  ],
};
