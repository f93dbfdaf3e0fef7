export default {
  valid: [
    '<?php\nuse A;\n\nuse B; // why\n\nf();',
    {
      code: '<?php\nnamespace A {\n    use B;\n}',
      unlikePhpcs: 'No code follows the import, so a blank line would separate nothing.',
    },
    '<?php use A; ?>\n<p>',
  ],
  invalid: [{ code: '<?php\n«use»\n  A;\n«use B;\n\n\n»f();', fixed: '<?php\nuse A;\nuse B;\n\nf();' }],
};
