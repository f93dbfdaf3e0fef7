import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      'switch ($a) {} switch ($a) { case 1: f(); default: } switch ($a) { default: if ($b) { return; } else { exit; } }',
    ),
  ],
  invalid: [loud('switch ($a) { case 1: break; «default»: f(); }')],
};
