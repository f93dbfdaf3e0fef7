export default {
  valid: ["<?php\n@trigger_error('a', E_USER_DEPRECATED); trigger_error('a');"],
  invalid: [
    {
      code: "<?php\ntrigger_error('a', \\E_USER_DEPRECATED);",
      fixed: "<?php\n@trigger_error('a', \\E_USER_DEPRECATED);",
      withoutFix: true,
    },
  ],
};
