export default {
  valid: ['<?php\nnamespace A {\n}\nnamespace B {\n}', '<?php\nnamespace A ?>x'],
  invalid: [
    { code: '<?php\nnamespace A; // why\nb();', fixed: '<?php\nnamespace A; // why\n\nb();' },
    { code: '<?php\nnamespace A; b();', fixed: '<?php\nnamespace A;\n\nb();' },
  ],
};
