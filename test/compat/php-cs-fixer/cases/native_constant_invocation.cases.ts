export default {
  valid: ['<?php\nnamespace A; f(B, null);\n'],
  invalid: [
    { code: '<?php\nnamespace A; f(E_ALL);\n', withoutFix: true, fixed: '<?php\nnamespace A; f(\\E_ALL);\n' },
    { code: '<?php\nf(PHP_EOL);\n', fixed: '<?php\nf(\\PHP_EOL);\n' },
  ],
};
