import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    "{loop $a['b c'] $k $v}",
    '{loop range(1,3) $n}',
    '{loop $a->b $c}',
    '{loop $a $k=>$v}',
    '{loop (array)$a list($b,$c)}',
    '{loop\n$a\n$b}',
  ],
  invalid: [
    reports(
      '«{loop}»«{loop $a}»«{loop $a as $b}»«{loop $a, $b}»«{loop $a $b $c $d}»«{loop $a b}»«{loop $a $k => $v}»«{loop $a $i $k=>$v}»',
    ),
  ],
};
