export default {
  valid: [
    '<?php\nf();\n\n$a = "\n\n\n"; /*\n\n\n*/ ?>\n\n\n<?php\n\n\n',
    { code: '<?php\n\n\nf();', options: { max: 2 } },
  ],
  invalid: [
    {
      code: '<?php\n«\n \n»function f() {\n«\n\n\n»    g();\n}',
      fixed: '<?php\n\nfunction f() {\n\n    g();\n}',
      phpcs: ['Squiz.WhiteSpace.SuperfluousWhitespace.EmptyLines'],
    },
  ],
};
