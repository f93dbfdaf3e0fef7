export default {
  valid: [
    '<?php\nnamespace A;\nuse X\\B;\n/** @uses \\X\\B */\nnew \\A\\B(new \\C, \\X\\B\\f());\n',
    '<?php\nfn (\\A ...$a): ?\\B => 1;\n',
    '<?php\nnamespace N;\nuse P\\T;\n/**\n * @template T\n */\nclass A\n{\n    /** @var \\P\\T */\n    public $a;\n}\n',
    { code: '<?php\nnamespace A;\nuse E;\nnew \\E;\n', with: { global_namespace_import: { import_classes: false } } },
  ],
  invalid: [
    {
      code: '<?php\nnamespace A;\nuse X\\B;\n/**\n * @param list<\\X\\B>|\\A\\C $a\n * @see \\X\\B::f()\n */\nfunction f(\\X\\B\\D $a): \\A\\C {}\n',
      fixed:
        '<?php\nnamespace A;\nuse X\\B;\n/**\n * @param list<B>|C $a\n * @see B::f()\n */\nfunction f(B\\D $a): C {}\n',
    },
    { code: '<?php\nnew \\A(new B\\C);\n', fixed: '<?php\nnew A(new B\\C);\n' },
    { code: '<?php\nuse A\\Bc;\nnew BC;\n', fixed: '<?php\nuse A\\Bc;\nnew Bc;\n' },
    { options: { leading_backslash_in_global_namespace: true }, code: '<?php\nnew A;\n', fixed: '<?php\nnew \\A;\n' },
    {
      options: { import_symbols: true },
      code: '<?php\nnamespace A;\n\nuse M\\N;\n\nnew \\P\\Q\\R(new \\S\\R, new \\T\\U, new U, new \\V, new \\W\\N);\n',
      fixed:
        '<?php\nnamespace A;\n\nuse M\\N;\nuse S\\R;\n\nnew \\P\\Q\\R(new R, new \\T\\U, new U, new \\V, new \\W\\N);\n',
    },
  ],
};
