export default {
  valid: ['<?php\nuse A;\n\nuse B; // b\n\nf();\n'],
  invalid: [
    {
      code: '<?php\nuse A; use B;\n// c\nf();\nuse C;\n\n\ng();\n',
      fixed: '<?php\nuse A;\nuse B;\n\n// c\nf();\nuse C;\n\ng();\n',
    },
  ],
};
