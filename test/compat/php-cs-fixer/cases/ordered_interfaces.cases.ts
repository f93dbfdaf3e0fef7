export default {
  valid: ['<?php\nclass A implements \\Z, b, C {}\n'],
  invalid: [
    { code: '<?php\ninterface A extends C, B {}\n', withoutFix: true, fixed: '<?php\ninterface A extends B, C {}\n' },
  ],
};
