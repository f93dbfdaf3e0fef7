export default {
  valid: [{ code: '<?php\n$a = "b\r\nc"; ?>\n<p>\r\n' }, { code: '<?php\r\nf();\r\n', options: { use: 'crlf' } }],
  invalid: [
    {
      code: '<?php«\r\n»/* a\r\n */\r\n$b = "c\r\nd";\r\n',
      fixed: '<?php\n/* a\n */\n$b = "c\r\nd";\n',
      messages: ['LF line ends, not CRLF'],
    },
    { code: '<?php«\r»// a\rf();\r', fixed: '<?php\n// a\nf();\n' },
    { code: '<?php\nf();«\r\n»g();\n', fixed: '<?php\nf();\ng();\n' },
    { code: '<?php\nf();«\r»g();\n', fixed: '<?php\nf();\ng();\n' },
    { code: '<p>«\r\n»<?php f();\r\n', fixed: null },
  ],
};
