import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('while (f()); g(); do {} while ($a); if ($a) { ; } if ($b) f();')],
  invalid: [
    reports('if ($a)«;» f(); if ($b) {} elseif ($c) «;» if ($d); else«;» foreach ($a as $b)«;» while ($a)«;» {}'),
  ],
};
