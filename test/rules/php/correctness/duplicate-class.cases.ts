const till = '<?php\nnamespace Shop;\n\nclass Till {}\n';
const marked = till.replace('class', '«class»');
const ALONE = 'It compares the cases with each other, and lacks the other files of this one.';

export default {
  valid: [
    '<?php namespace A1; class Bell {} namespace B1; class Bell {}',
    '<?php new class {}; new class {};',
    { code: till, path: 'Shop/Till.php', files: { 'Old/Till.php': till }, unlikePhpcs: ALONE },
    { code: till, path: 'b.php', files: { 'a/Till.php': till.replace('Shop', 'Bank') }, unlikePhpcs: ALONE },
    { code: till, path: 'b.php', files: { 'Till.php': `<?php\necho <<<'A'\n${till}A;\n` }, unlikePhpcs: ALONE },
    { code: till, path: 'b.php', files: { 'Till.php': `${till}}` }, unlikePhpcs: ALONE },
    {
      code: till,
      path: 'b.php',
      files: { 'Till.php': till.replace('{}', '{} // linephant:ignore') },
      unlikePhpcs: ALONE,
    },
  ],
  invalid: [
    {
      code: '<?php class Cart {}\nfinal\n«class» CART {}',
      fixed: null,
      messages: ['this file declares it already'],
      phpcs: ['Generic.Classes.DuplicateClassName.Found'],
    },
    { code: '<?php namespace Pay; trait Fee {}\n«interface» Fee {}\n«enum» Fee {}', fixed: null },
    { code: '<?php if ($a) { class Rate {} }\nelse { «class» Rate {} }', fixed: null },
    {
      code: marked,
      path: 'Bank/Till.php',
      files: { 'Shop/Till.php': till },
      fixed: null,
      messages: ['`Shop\\Till`: `Shop/Till.php` declares it too'],
      unlikePhpcs: ALONE,
    },
    {
      code: '<?php «class» Shop_Till {}',
      path: 'a.php',
      files: { 'class-shop-till.php': '<?php\nclass Shop_Till // A drawer.\n{\n}\n' },
      fixed: null,
      unlikePhpcs: ALONE,
    },
  ],
};
