export default {
  valid: ['<?php\n/** @var Cart $a two  spaces */'],
  invalid: [{ code: '<?php\n/**  @var  Cart\t$a*/', fixed: '<?php\n/** @var Cart $a */' }],
};
