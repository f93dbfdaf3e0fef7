export default {
  valid: [
    '<?php\n/** @var array{id:int,\n *\tname:string} $row */\n$row = f();',
    '<?php\n/** @var Cart $a two  spaces */',
  ],
  invalid: [{ code: '<?php\n/**  @var  Cart\t$a*/', fixed: '<?php\n/** @var Cart $a */' }],
};
