export default {
  valid: ['<?php\nclass A { use \\B; }\n'],
  invalid: [{ code: '<?php\nuse \\A\\B;\nuse function \\c;\n', fixed: '<?php\nuse A\\B;\nuse function c;\n' }],
};
