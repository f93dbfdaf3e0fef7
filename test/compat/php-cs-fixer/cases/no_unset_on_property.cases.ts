export default {
  valid: ['<?php unset($a->b[1], $a[1]->b, $a->$b, $a->b->c, $a->b()->c);'],
  invalid: [
    { code: '<?php unset($a->b); unset(self::$d);', fixed: '<?php $a->b = null; self::$d = null;', withoutFix: true },
  ],
};
