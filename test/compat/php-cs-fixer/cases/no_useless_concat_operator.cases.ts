export default {
  valid: ['<?php \'a\' . "b"; \'a\'\n. \'b\'; "$a" . "b"; "a" . "$b";'],
  invalid: [
    { code: "<?php $a . 'b' . 'c' . 'd'; \"$a\" . \" b\";", fixed: '<?php $a . \'bcd\'; "$a b";' },
    { code: '<?php "\\1" . "2";', withoutFix: true, fixed: '<?php "\\12";' },
  ],
};
