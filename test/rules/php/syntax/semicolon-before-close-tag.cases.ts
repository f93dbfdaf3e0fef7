export default {
  valid: [
    '<?php f(); ?><?php if ($a) { ?><?php } ?><?php if ($a): ?><?php endif; ?>',
    { code: '<?= $a ?>', options: { afterEchoTag: false } },
  ],
  invalid: [
    { code: '<p><?php a(«)» ?></p>', fixed: '<p><?php a(); ?></p>' },
    { code: '<p><?= «$a» ?></p>', fixed: '<p><?= $a; ?></p>' },
    { code: '<?php if ($a): ?>b<?php «endif» ?>', fixed: '<?php if ($a): ?>b<?php endif; ?>' },
    {
      code: '<?= «$a» /* why */ ?><?php if ($a): ?><?php «endif» ?>',
      fixed: '<?= $a; /* why */ ?><?php if ($a): ?><?php endif; ?>',
    },
  ],
};
