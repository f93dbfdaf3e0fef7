import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('use B; f(); use A;'), passes('use B; use A;', { sortBy: 'none' })],
  invalid: [
    reports('use B; // phpcs:ignore\nuse «A»;'),
    fixes('use B, «A»;', 'use A, B;'),
    fixes('use A\\{C, «B»};', 'use A\\{B, C};'),
    reports('use function a, b; use «C»;', { kinds: ['class', 'function', 'const'] }),
  ],
};
