export default {
  valid: ['<?php\necho <<<A\n$b\nA;\n', '<?php\necho <<<A\nb\\n\nA;\n', "<?php\necho <<<'A'\nb\nA;\n"],
  invalid: [{ code: '<?php\necho «<<< "A"»\n5 $ \\d\nA;\n', fixed: "<?php\necho <<<'A'\n5 $ \\d\nA;\n" }],
};
