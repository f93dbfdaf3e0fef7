import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('while (f()); g(); do {} while ($a); if ($a) { ; } if ($b) f();')],
  invalid: [loud('if ($a)«;» f(); if ($b) {} elseif ($c) «;» if ($d); else«;» foreach ($a as $b)«;» while ($a)«;» {}')],
};
