import { reports, fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('for (;;); $a = function () {}; $b = match (1) {}; end: ; ?><?php /* c */ ?>')],
  invalid: [
    fixes('f();«;» if ($a) {}«;»\nclass A {}\n«;»\n', 'f(); if ($a) {}\nclass A {}\n'),
    fixes('f(); // c\n«;» g();', 'f(); // c\n g();'),
    reports('f(); ?> a «<?php» ?> b'),
  ],
};
