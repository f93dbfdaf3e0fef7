export default {
  valid: [
    '<?php\nclass A {} class B {}\n',
    { code: '<?php\nclass A {}\n', path: 'Fixtures/B.php' },
    { code: '<?php\nclass Shop_Cart {}\n', path: 'Shop/Cart.php' },
  ],
  invalid: [{ code: '<?php\nclass A {}\n', withoutFix: true, fixed: '<?php\nclass Example {}\n' }],
};
