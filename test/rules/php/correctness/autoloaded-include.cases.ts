import { reports, passes } from '../../../support/php-cases.js';

const setting = {
  path: 'site/pages/show.php',
  files: {
    'site/lib/Cart.php': '<?php\nfinal class Shop_Cart {}',
    'site/lib/Texts.php': "<?php\n// class Texts\nreturn ['a'];",
    'site/include/Mail.php': '<?php class Mail {}',
  },
};

export default {
  valid: [
    passes(
      "require '../lib/Texts.php'; require ROOT . '/include/Mail.php'; require 'Gone.php'; require $a;",
      {},
      setting,
    ),
  ],
  invalid: [
    reports("«require» __DIR__ . '/../lib/Cart.php';", {}, setting),
    reports('«include_once»(ROOT . "/lib/Cart.php") ?>', {}, setting),
  ],
};
