export default {
  valid: ["<?php echo 'a\nb';\r\n"],
  invalid: [
    { code: "<?php echo 'a\r\nb';", withoutFix: true, fixed: "<?php echo 'a\nb';" },
    { lineEnding: '\r\n', code: "<?php echo 'a\nb';", withoutFix: true, fixed: "<?php echo 'a\r\nb';" },
  ],
};
