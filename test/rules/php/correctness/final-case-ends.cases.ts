import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'switch ($a) {} switch ($a) { case 1: f(); default: } switch ($a) { default: if ($b) { return; } else { exit; } }',
    ),
  ],
  invalid: [reports('switch ($a) { case 1: break; «default»: f(); }')],
};
