export default {
  valid: [
    '<?php\nwhile (true) {}',
    '<?php\nfor (; $a;) {}',
    { options: { style: 'for' }, code: '<?php\nwhile (1) {}' },
  ],
  invalid: [
    { code: '<?php\nfor(;;){}', fixed: '<?php\nwhile (true){}' },
    { code: '<?php\ndo{ a(); }while(true);', fixed: '<?php\nwhile (true){ a(); }' },
  ],
};
