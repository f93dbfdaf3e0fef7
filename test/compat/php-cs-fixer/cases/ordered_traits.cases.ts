export default {
  valid: ['<?php\nclass A { use B_C; use BA; const D = 1; use A; }\n'],
  invalid: [
    { code: '<?php\nclass A { use C; use B; }\n', withoutFix: true, fixed: '<?php\nclass A { use B; use C; }\n' },
  ],
};
