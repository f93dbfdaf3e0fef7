export default {
  valid: ['<?php echo "a\\$b", \'$c\', `ls $d`, <<<A\n$e\nA;\n'],
  invalid: [
    { code: '<?php echo "a «{$b}» $c";', fixed: null, phpcs: ['Squiz.Strings.DoubleQuoteUsage.ContainsVar'] },
    { code: '<?php echo «"»a\n$b";', fixed: null },
  ],
};
