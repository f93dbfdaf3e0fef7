export default {
  valid: ['<?php\nclass A { // why\n\n}'],
  invalid: [{ code: '<?php\ntrait A\n{\n\n    // why\n}', fixed: '<?php\ntrait A\n{\n    // why\n}' }],
};
