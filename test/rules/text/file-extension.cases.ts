export default {
  valid: [
    { code: '<?php', path: 'box.inc.php' },
    { code: '<p>No code here.</p>', path: 'box.inc' },
  ],
  invalid: [
    { code: '«»<p><?= $a ?></p>', path: 'box.phtml', fixed: null },
    { code: '«»<?php', path: 'box.PHP', fixed: null },
  ],
};
