export default {
  valid: ['<?php\nnamespace A; trim(strlen(...));\n'],
  invalid: [
    {
      code: '<?php\nnamespace A; count(\\trim($a));\n',
      withoutFix: true,
      fixed: '<?php\nnamespace A; \\count(trim($a));\n',
    },
    { code: '<?php\ncount(\\trim($a));\n', fixed: '<?php\n\\count(trim($a));\n' },
    { options: { scope: 'namespaced' }, code: '<?php\n\\count($a);\n', fixed: '<?php\ncount($a);\n' },
  ],
};
