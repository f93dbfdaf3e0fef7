export default {
  valid: ['<?php f()\n; g() /* why */ ;'],
  invalid: [{ code: '<?php f() ;', fixed: '<?php f();' }],
};
