import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('$a\n    ->b()?->c::D;')],
  invalid: [mended('$a ««->»» b«::» C;', '$a->b::C;'), mended('$a\n    «?->»b;', '$a?->b;', { mayBreak: false })],
};
