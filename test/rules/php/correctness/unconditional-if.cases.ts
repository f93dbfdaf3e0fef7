import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('while (true) {} if (true === $a) {} if (DEBUG) {}')],
  invalid: [
    reports('«if» (TRUE) {} «elseif» (/* off */ false) {}', {}, { messages: ['always true', 'always false'] }),
    reports('«if» (\\true) {}', {}, { phpcs: ['Generic.CodeAnalysis.UnconditionalIfStatement.Found'] }),
  ],
};
