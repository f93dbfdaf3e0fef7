export default {
  valid: [
    '<p><?php a(); ?><?php b(); // c; ?></p>',
    '<?php if ($a) { a(); b(); } ?>',
    '<?php for ($i = 0; $i < 2; $i++) : ?>a<?php endfor; ?>',
    '<?php a(); b();\n?>',
  ],
  invalid: [
    { code: '<p>«<?php» a(); b(); ?></p>', fixed: null },
    { code: '<p>«<?=» $a; b(); /* c */ ?></p>', fixed: null },
  ],
};
