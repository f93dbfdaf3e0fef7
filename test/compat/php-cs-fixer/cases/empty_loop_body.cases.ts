export default {
  valid: ['<?php\nwhile (a()) { /* Waits. */ }', { options: { style: 'braces' }, code: '<?php\ndo {} while (a());' }],
  invalid: [
    { code: '<?php\nwhile (a()) {}', fixed: '<?php\nwhile (a()) ;' },
    { options: { style: 'braces' }, code: '<?php\nfor (; a(););', fixed: '<?php\nfor (; a();){}' },
  ],
};
