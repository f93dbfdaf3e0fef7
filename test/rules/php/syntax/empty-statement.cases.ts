import { loud, mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('for (;;); $a = function () {}; $b = match (1) {}; end: ; ?><?php /* c */ ?>')],
  invalid: [
    mended('f();«;» if ($a) {}«;»\nclass A {}\n«;»\n', 'f(); if ($a) {}\nclass A {}\n'),
    mended('f(); // c\n«;» g();', 'f(); // c\n g();'),
    loud('f(); ?> a «<?php» ?> b'),
  ],
};
