export default {
  valid: ['<?php\n/** Doc. */\n#[A, B] // why\n#[C(\n    1,\n)]\nfunction f(#[D] $e) {}\n$f = #[A] fn () => 1;'],
  invalid: [
    {
      code: '<?php\nclass A {\n    /** Doc. */\n\n    «#[»B«]» #[C«]»\n\n    public $d;\n}',
      fixed: '<?php\nclass A {\n    /** Doc. */\n    #[B]\n    #[C]\n    public $d;\n}',
    },
    {
      code: '<?php\nfunction f(\n    #[A«]» $b,\n) {}\nfunction g(#[A«]»$b) {}',
      fixed: '<?php\nfunction f(\n    #[A]\n    $b,\n) {}\nfunction g(#[A] $b) {}',
    },
    { code: '<?php\n«#[»A,\n  B]\nclass C {}', fixed: null },
    { code: '<?php\n#[A]\n«/**» Doc. */\nclass C {}', fixed: null },
    { code: '<?php\n$a = new «#[»A]\n    class {};', fixed: '<?php\n$a = new\n    #[A]\n    class {};' },
  ],
};
