export default {
  valid: [
    { code: '<?php echo <<<A\n\\$a\\n\nA;\n', options: { escapedSigns: true } },
    '<?php\necho <<<A\n$b\nA;\n',
    '<?php\necho <<<A\nb\\n\nA;\n',
    "<?php\necho <<<'A'\nb\nA;\n",
  ],
  invalid: [
    {
      code: '<?php echo «<<<A»\n\\$a \\\\ \\d\nA;\n',
      options: { escapedSigns: true },
      fixed: "<?php echo <<<'A'\n$a \\ \\d\nA;\n",
    },
    { code: '<?php\necho «<<< "A"»\n5 $ \\d\nA;\n', fixed: "<?php\necho <<<'A'\n5 $ \\d\nA;\n" },
  ],
};
