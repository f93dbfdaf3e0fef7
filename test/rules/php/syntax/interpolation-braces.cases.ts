export default {
  valid: [
    '<?php echo "$a {$b} \\${c} $d[0][1]", \'${e}\';',
    { code: '<?php echo <<<A\n$a\nA;\n', options: { bare: true } },
    {
      code: '<?php echo "{$a[0][1]} {$a[0]}[1] $a[0] [1] ${b}";',
      options: { secondIndex: true, dollarOutside: false },
    },
  ],
  invalid: [
    { code: '<?php echo "«${a}» «${b[\'k\']}»";', fixed: '<?php echo "{$a} {$b[\'k\']}";' },
    { code: '<?php echo <<<A\n«${a}»\nA;\n', fixed: '<?php echo <<<A\n{$a}\nA;\n' },
    {
      code: '<?php echo "«$a», «$b->c» «$d[key]» «$e[0]» «$f[$g]»";',
      options: { bare: true },
      fixed: '<?php echo "{$a}, {$b->c} {$d[\'key\']} {$e[0]} {$f[$g]}";',
    },
    { code: '<?php echo "$«$price»";', options: { bare: true }, fixed: null },
    { code: '<?php echo "«$a[$i]»[name]";', options: { secondIndex: true }, fixed: null },
  ],
};
