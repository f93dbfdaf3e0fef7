import { fixes, passes } from '../../../support/php-cases.js';

const options = { divider: '/********/' };

export default {
  valid: [passes('\n/********/\n// ...\n// --- Title ---\n//\nf(); // -----\n/**/', options)],
  invalid: [
    fixes(
      '\n«// - - - - -»\n\t«/**#####*/»\n«////////»\n«/*******/»\n',
      '\n/********/\n\t/********/\n/********/\n/********/\n',
      options,
    ),
  ],
};
