export default {
  valid: ['<?php // Zürich 東京', { code: '<?php\n__halt_compiler();\xFF\xFE', encoding: 'latin1' }],
  invalid: [{ code: '<?php\n// Z\xC3\xBCrich\n// Gen«\xE8»ve, N\xEEmes\n', encoding: 'latin1', fixed: null }],
};
