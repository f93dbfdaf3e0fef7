export default {
  valid: ['<?php echo "\uFEFF";', ''],
  invalid: [{ code: '«\uFEFF»<?php\nf();\n', fixed: '<?php\nf();\n' }],
};
