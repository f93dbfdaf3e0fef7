export default {
  valid: [
    '<?php f(); ?><?php if ($a) { ?><?php } ?><?php if ($a): ?><?php endif; ?>',
    { code: '<?= $a ?>', options: { afterEchoTag: false } },
  ],
  invalid: [
    {
      code: '<?= «$a» /* why */ ?><?php if ($a): ?><?php «endif» ?>',
      fixed: '<?= $a; /* why */ ?><?php if ($a): ?><?php endif; ?>',
    },
  ],
};
