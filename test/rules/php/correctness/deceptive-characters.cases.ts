export default {
  valid: ["<?php $caf\u00e9 = '\u0430';"],
  invalid: [{ code: "<?php $c«\u0430»rt = 'a«\u200b»b';", fixed: null }],
};
