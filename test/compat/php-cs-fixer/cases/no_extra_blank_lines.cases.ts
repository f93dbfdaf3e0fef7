export default {
  valid: [
    { options: { tokens: ['throw'] }, code: '<?php\nif ($a) throw $e;\n\nb();' },
    {
      with: { blank_line_before_statement: true },
      options: { tokens: ['throw'] },
      code: '<?php\nthrow $e;\n\n// Never.\nreturn;',
    },
    { options: { tokens: ['square_brace_block'] }, code: '<?php\n$a[\n\n1];' },
  ],
  invalid: [
    { code: '<?php\na();\n\n\nb();', fixed: '<?php\na();\n\nb();' },
    {
      options: { tokens: ['use'] },
      code: '<?php\nuse A; // one\n\nuse B;\n\nc();',
      fixed: '<?php\nuse A; // one\nuse B;\n\nc();',
    },
    {
      options: { tokens: ['curly_brace_block', 'parenthesis_brace_block'] },
      code: '<?php\nif ($a) { // why\n\n    b(\n\n1);\n\n}',
      fixed: '<?php\nif ($a) { // why\n    b(\n1);\n}',
    },
  ],
};
