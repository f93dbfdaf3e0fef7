export default {
  valid: [
    {
      options: { constructs_preceded_by_a_single_space: ['else'] },
      with: { no_multiple_statements_per_line: true, statement_indentation: true },
      code: '<?php\nif ($a):\n    f();\nelse:\n    g();\nendif;',
    },
    '<?php return\n    $a\n    && $b;',
    '<?php class A implements\n    B,\n    C {} new class(1) {};',
  ],
  invalid: [
    {
      code: '<?php if($a){}else{ echo\n$b; } foreach ($a  as$b);',
      fixed: '<?php if ($a){}else { echo $b; } foreach ($a as $b);',
    },
    { code: '<?php ?><?=$a?><?php /* note */f(a:1);', fixed: '<?php ?><?= $a?><?php /* note */ f(a: 1);' },
    {
      options: { constructs_followed_by_a_single_space: ['else'], constructs_preceded_by_a_single_space: ['else'] },
      code: '<?php if ($a) {}\nelse{} echo  1;',
      fixed: '<?php if ($a) {} else {} echo  1;',
    },
    {
      with: { no_spaces_after_function_name: true },
      code: '<?php echo($a); print($a) . 1;',
      fixed: '<?php echo($a); print ($a) . 1;',
    },
  ],
};
