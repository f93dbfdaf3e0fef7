import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('$a\n    ->b()?->c::D;')],
  invalid: [fixes('$a ««->»» b«::» C;', '$a->b::C;'), fixes('$a\n    «?->»b;', '$a?->b;', { mayBreak: false })],
};
