export default {
  valid: ['<?php echo "it\'s", "a\\d", "a\\n", "$a";'],
  invalid: [
    {
      code: '<?php echo "a", "a\\"b\\$c", "a\\\\n", "{$a["b"]}";',
      fixed: "<?php echo 'a', 'a\"b$c', 'a\\\\n', \"{$a['b']}\";",
    },
    {
      options: { strings_containing_single_quote_chars: true },
      code: '<?php echo "it\'s";',
      fixed: "<?php echo 'it\\'s';",
    },
  ],
};
