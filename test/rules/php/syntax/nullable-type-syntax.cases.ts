import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('function f(A $a = null) {}', {}, { phpVersion: 700 }),
    passes('function f(?A $a) {}', { syntax: 'union' }, { phpVersion: 704 }),
  ],
  invalid: [
    fixes('function f(«A» $a = null): «B|null» {}', 'function f(?A $a = null): ?B {}'),
    fixes('function f(«?A» $a = null) {}', 'function f(A $a = null) {}', { nullDefault: 'implicit' }),
  ],
};
