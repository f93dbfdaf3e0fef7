export default {
  valid: ['<?php\nif ($a) {\n/** End. */\n}'],
  invalid: [
    {
      code: '<?php\nf();\n/**\n* A\n  */\n    g();\n    /**\n    * B\n     */\n    h();',
      fixed: '<?php\nf();\n    /**\n     * A\n     */\n    g();\n    /**\n     * B\n     */\n    h();',
    },
  ],
};
