import { loud, quiet } from '../../../support/php-cases.js';

const addOns = { files: '^pi\\.(\\w+)\\.php$' };

export default {
  valid: [
    quiet('class Harbor_mail {} class Snoopy {} class Blog extends CI_Controller {}', addOns, {
      path: 'pi.harbor_mail.php',
    }),
    quiet('namespace Shop; class User {}'),
  ],
  invalid: [
    loud('class «Captcha» {} class «PDF» {}'),
    loud('class «Xml» {} class «Import» {}'),
    { code: '«»<?php', options: addOns, path: 'a/pi.email.php', fixed: null },
  ],
};
