export default {
  valid: [
    { code: '<?xml version="1.0"?>\n<a><?php f() ?></a>', unlikePhpcs: 'An XML declaration is not meant as PHP.' },
    '<a><?php f() ?><?= 1 ?></a>',
    '<?php echo "<? <% ";',
    '<script language="javascript"></script>',
  ],
  invalid: [
    { code: '«<?»f() ?>«<?»\ng();', fixed: '<?php f() ?><?php\ng();' },
    { code: '«<?PHP» f();', fixed: '<?php f();', phpcs: ['Universal.PHP.LowercasePHPTag.Uppercase'] },
    { code: '«<?Php» f();', fixed: '<?php f();', phpcs: ['Universal.PHP.LowercasePHPTag.Mixedcase'] },
    { code: '«<%» a %><% b %>\n«<%=» c %>\n«<script language="php»">d</script>', fixed: null },
  ],
};
