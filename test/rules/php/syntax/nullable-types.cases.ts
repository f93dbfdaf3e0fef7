import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('function f(?int $a, int|string|null $b, (A&B)|null $c) {}')],
  invalid: [reports('function f(«null»|int|A $a, A|«NULL» $b) {}', {}, { messages: ['last', '`?A`'] })],
};
