export default {
  valid: [
    '<?= $page ?>\n',
    '<?php\necho "?>";\n',
    '<p><?php f() ?>\n',
    { code: '<?php __halt_compiler() ?>\n', unlikePhpcs: 'The tag marks where the data of the file starts.' },
    { code: '<?php f() ?>\n<p>', options: { withMarkup: true } },
  ],
  invalid: [
    { code: '<?php\nf();\n\n«?>»\n \n', fixed: '<?php\nf();\n' },
    { code: '<?php\nf() // last «?>»', fixed: '<?php\nf(); // last \n' },
    { code: '<?php\nif ($a) {\n}\n«?>»', fixed: '<?php\nif ($a) {\n}\n' },
    { code: '<?php\n$f = function () {}\n«?>»', fixed: '<?php\n$f = function () {};\n' },
    {
      code: '<p>\n<?php f(); «?>»\n',
      options: { withMarkup: true },
      fixed: '<p>\n<?php f();\n',
      phpcs: ['Zend.Files.ClosingTag.NotAllowed'],
    },
  ],
};
