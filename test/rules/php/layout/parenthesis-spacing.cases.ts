import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('f(\n1\n); g(1, ); h( // why\n); echo (1) . 2; function i () {}')],
  invalid: [fixes('if «(» f «(»1 «)») {}', 'if (f(1)) {}'), fixes('f«(»g()«)»;', 'f( g() );', { spaces: 1 })],
};
