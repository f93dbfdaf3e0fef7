export default {
  valid: [
    '<?php\n/** @return int */ function f() {} function g() { yield; }\n',
    { options: { fix_lambda: false }, code: '<?php\nfunction () {};\n' },
  ],
  invalid: [
    { code: '<?php\nfunction f() { return; }\n', withoutFix: true, fixed: '<?php\nfunction f(): void { return; }\n' },
  ],
};
