export default {
  valid: ['<?php\n//\n// A\n//\n///\n/** */'],
  invalid: [{ code: '<?php\nf(); //\n//\ng(/* */);\n// A\n#\n', fixed: '<?php\nf(); \n\ng();\n// A\n\n' }],
};
