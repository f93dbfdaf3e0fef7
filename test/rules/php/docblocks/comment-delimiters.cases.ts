import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('/** a */ /* b */')],
  invalid: [fixes('/*«**» a «*»*/', '/* a */')],
};
