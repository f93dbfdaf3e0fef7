import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('\nnamespace A;', { min: 0 })],
  invalid: [
    fixes('// a\n«\nnamespace» A;', '// a\nnamespace A;', { min: 0, max: 0 }),
    fixes('// a\n«namespace» A;', '// a\n\nnamespace A;'),
  ],
};
