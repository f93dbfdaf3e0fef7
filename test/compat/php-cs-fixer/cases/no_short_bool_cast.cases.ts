export default {
  valid: ['<?php $a = !(!$b);'],
  invalid: [
    { code: '<?php $a = !!$b; $a = !!!$b;', fixed: '<?php $a = (bool)$b; $a = !(bool)$b;' },
    { code: '<?php $a = !!$b instanceof C;', withoutFix: true, fixed: '<?php $a = (bool)$b instanceof C;' },
  ],
};
