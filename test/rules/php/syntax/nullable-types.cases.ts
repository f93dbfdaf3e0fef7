import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('function f(?int $a, int|string|null $b, (A&B)|null $c) {}')],
  invalid: [loud('function f(«null»|int|A $a, A|«NULL» $b) {}', {}, { messages: ['last', '`?A`'] })],
};
