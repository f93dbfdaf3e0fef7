export default {
  valid: ["<?php\n$a = 'x\r\ny';\n?>\nx\r\n"],
  invalid: [
    { code: '<?php\r\n/* a\r\n */\r\nb();\r\n', fixed: '<?php\n/* a\n */\nb();\n' },
    { lineEnding: '\r\n', code: '<?php\na();\n', fixed: '<?php\r\na();\r\n' },
  ],
};
