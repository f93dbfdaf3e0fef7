import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('while (true) {} if (true === $a) {} if (DEBUG) {}')],
  invalid: [loud('«if» (TRUE) {} «elseif» (/* off */ false) {}', {}, { messages: ['always true', 'always false'] })],
};
