export default {
  valid: [
    '<?php $a = 1; // note\n$b =  // why\n    2;',
    '<?php declare(ticks=1); try {} catch (A|B $e) {} $a?1:2; $b.$c;',
  ],
  invalid: [
    {
      code: '<?php $a  =&$b; function f($c=1) { return [1=>$c  and $d+1]; }',
      fixed: '<?php $a = &$b; function f($c = 1) { return [1 => $c and $d + 1]; }',
    },
    { code: '<?php echo "{$a[$i+1]}";', fixed: '<?php echo "{$a[$i + 1]}";' },
    { options: { default: 'at_least_single_space' }, code: '<?php $a   =1;', fixed: '<?php $a   = 1;' },
    {
      options: { operators: { '=>': null, '|': 'no_space' } },
      code: '<?php $a=[1  => B | C];',
      fixed: '<?php $a = [1  => B|C];',
    },
  ],
};
