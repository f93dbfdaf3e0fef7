export default {
  valid: [
    '<?php\n$a = "b  \n" . <<<C\nd \nC;\n?>\n<p> \n',
    '<?php __halt_compiler(); \n',
    { code: '<?php\n  \nf();\n', options: { blankLines: false } },
  ],
  invalid: [
    { code: '<?php« »\n«\t»\n// voilà«  »\n/**« »\n */\nf();« »', fixed: '<?php\n\n// voilà\n/**\n */\nf();' },
    { code: '<p>« »\n<?php f();', options: { output: true }, fixed: null },
  ],
};
