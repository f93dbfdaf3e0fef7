import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<p>Row</p>',
    '<!doctype HTML>\n<html></html>',
    '<?php start(); ?>\n<!DOCTYPE html>\n<html>',
    '<?= $this->doctype() ?>\n<html>',
    '<!DOCTYPE html SYSTEM "about:legacy-compat"><html>',
  ],
  invalid: [
    reports('<?php start(); ?>\n<«html»></html>'),
    reports('<«html»><!DOCTYPE html></html>'),
    reports('«<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN">»<html>', { messages: ['HTML5'] }),
  ],
};
