export default {
  valid: ['<?php\na();'],
  invalid: [{ code: '\ufeff<?php a();', fixed: '<?php a();' }],
};
