export default {
  valid: ["<?php\n$a = '\n\tb';\n  f(\t1);"],
  invalid: [
    {
      code: '<?php\n\tf();\n \tg();\n\t/*\n\t * a\tb\n\t */\n\t\n',
      fixed: '<?php\n    f();\n    g();\n    /*\n     * a\tb\n     */\n    \n',
    },
    { indent: '\t', code: '<?php\n    f();\n      g();', fixed: '<?php\n\tf();\n\t  g();' },
  ],
};
