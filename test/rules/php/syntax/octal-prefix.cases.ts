import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('f(017);', {}, { phpVersion: 800 })],
  invalid: [fixes('f(«017»);', 'f(0o17);')],
};
