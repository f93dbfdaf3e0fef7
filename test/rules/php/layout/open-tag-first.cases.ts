export default {
  valid: [
    '<?php f(); ?>\n<p><?php g();',
    '#!/usr/bin/env php\n<?php f();',
    '\ufeff<?php f();',
    '<p><?= $a ?></p>',
    'Text',
  ],
  invalid: [
    { code: '\n«<?php» f();', fixed: null, phpcs: ['Generic.PHP.CharacterBeforePHPOpeningTag.Found'] },
    { code: '<p>\n«<?php» f(); ?>\n<?php g();', fixed: null },
    { code: '<?= $a ?>\n«<?php» f();', fixed: null },
    { code: '#!/usr/bin/env php\n\n«<?php» f();', fixed: null },
  ],
};
