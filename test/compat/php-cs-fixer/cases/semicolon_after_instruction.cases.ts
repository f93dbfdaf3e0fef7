export default {
  valid: ['<?php if ($a) { ?>a<?php } ?>', '<?php $a = function () {} ?>'],
  invalid: [{ code: '<?php f() ?><?= $a ?>', fixed: '<?php f(); ?><?= $a; ?>' }],
};
