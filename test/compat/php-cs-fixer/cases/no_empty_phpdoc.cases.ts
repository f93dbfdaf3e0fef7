export default {
  valid: ['<?php\n/** A */\n/* */'],
  invalid: [{ code: '<?php\nf();\n  /**\n   *\n   */\n  g(); /** */ h();', fixed: '<?php\nf();\n  g();  h();' }],
};
