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
    ...['0', '-7', '9223372036854775807'].map((key) => ({
      code: `<?php echo "«$a[${key}]»";`,
      options: { bare: true },
      fixed: `<?php echo "{$a[${key}]}";`,
    })),
    ...['9223372036854775808', '-9223372036854775808', '007', '-0', '-01', '0x1F', '-0b1', '1_000'].map((key) => ({
      code: `<?php echo "«$a[${key}]»";`,
      options: { bare: true },
      fixed: `<?php echo "{$a['${key}']}";`,
    })),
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
