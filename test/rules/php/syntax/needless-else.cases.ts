export default {
  valid: [
    '<?php if ($a) { f(); } else { g(); }',
    '<?php while ($a) if ($b) { return; } else { f(); }',
    '<?php if ($a) { return; } else if ($b) { f(); }',
  ],
  invalid: [
    { code: '<?php if ($a) { return; } «elseif» ($b) { f(); }', options: { elseif: true }, fixed: null },
    {
      code: "<?php \nif ($a) {\n    return;\n} «else» {\n    /*\n     * Twice.\n     */\n    f('a\n    b');\n}\ng();\n",
      fixed: "<?php \nif ($a) {\n    return;\n}\n/*\n * Twice.\n */\nf('a\n    b');\n\ng();\n",
    },
    { code: '<?php \nif ($a) {\n    f();\n} «else» {\n}\n', fixed: '<?php \nif ($a) {\n    f();\n}\n' },
    { code: '<?php if ($a) return; «else» f();', fixed: '<?php if ($a) return; f();' },
    {
      code: '<?php \nif ($a) {\n    exit;\n} // none\n«else» {\n    f();\n}\n',
      fixed: '<?php \nif ($a) {\n    exit;\n} // none\nf();\n',
    },
  ],
};
