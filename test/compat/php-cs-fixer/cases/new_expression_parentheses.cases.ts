export default {
  valid: ['<?php (new A)->b(); f((new A()));'],
  invalid: [{ code: '<?php (new A())->b();', fixed: '<?php new A()->b();', needsPhp: 804, withoutFix: true }],
};
