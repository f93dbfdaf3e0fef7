export default {
  valid: ['<?php\nuse B\\C;\nuse B\\C\\D;\nuse B\\C_D;\nf();\nuse A;\n'],
  invalid: [
    {
      options: { imports_order: ['const', 'class', 'function'] },
      code: '<?php\nuse function a;\nuse C; // c\n\nuse B\\{Z, Y};\nuse const X;\n',
      fixed: '<?php\nuse const X;\nuse B\\{Y, Z}; // c\n\nuse C;\nuse function a;\n',
    },
    {
      options: { sort_algorithm: 'none', imports_order: ['class', 'function', 'const'] },
      code: '<?php\nuse function b;\nuse C;\nuse A;\n',
      fixed: '<?php\nuse C;\nuse A;\nuse function b;\n',
    },
    { options: { sort_algorithm: 'length' }, code: '<?php\nuse Aaa, Z;\n', fixed: '<?php\nuse Z, Aaa;\n' },
  ],
};
