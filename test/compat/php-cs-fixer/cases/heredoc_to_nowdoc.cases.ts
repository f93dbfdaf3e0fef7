export default {
  valid: ['<?php echo <<<A\na\\d\nA;\n', '<?php echo <<<A\n$a\nA;\n'],
  invalid: [{ code: '<?php echo <<<"A"\na\\$b \\\\n\nA;\n', fixed: "<?php echo <<<'A'\na$b \\n\nA;\n" }],
};
