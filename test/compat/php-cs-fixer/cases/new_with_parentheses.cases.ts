export default {
  valid: [
    '<?php new A(); new (f()); new class() {};',
    { options: { named_class: false, anonymous_class: false }, code: '<?php new A(1); new A; new class {};' },
  ],
  invalid: [
    { code: '<?php new A; new $a->b; new class {};', fixed: '<?php new A(); new $a->b(); new class() {};' },
    {
      options: { named_class: false, anonymous_class: false },
      code: '<?php (new A())->b(); new class() extends A {};',
      fixed: '<?php (new A)->b(); new class extends A {};',
    },
  ],
};
