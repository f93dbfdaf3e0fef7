export default {
  valid: [
    '<?xml version="1.0"?>\n<a><?php f() ?><?= 1 ?></a>',
    '<?php echo "<? <% ";',
    '<script language="javascript"></script>',
  ],
  invalid: [
    { code: '«<?»f() ?>«<?»\ng();', fixed: '<?php f() ?><?php\ng();' },
    { code: '«<?PHP» f();', fixed: '<?php f();', phpcs: ['Generic.PHP.LowercasePHPTag.Found'] },
    { code: '«<%» a %><% b %>\n«<%=» c %>\n«<script language="php»">d</script>', fixed: null },
  ],
};
