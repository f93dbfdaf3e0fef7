import { reports, passes } from '../../../support/php-cases.js';

const addOns = { files: '^pi\\.(\\w+)\\.php$' };

export default {
  valid: [
    passes('class Harbor_mail {} class Snoopy {} class Blog extends CI_Controller {}', addOns, {
      path: 'pi.harbor_mail.php',
    }),
    passes('namespace Shop; class User {}'),
  ],
  invalid: [
    reports('class «Captcha» {} class «PDF» {}'),
    reports('class «Xml» {} class «Import» {}'),
    { code: '«»<?php', options: addOns, path: 'a/pi.email.php', fixed: null },
  ],
};
