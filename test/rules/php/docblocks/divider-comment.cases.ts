import { mended, quiet } from '../../../support/php-cases.js';

const options = { divider: '/********/' };

export default {
  valid: [quiet('\n/********/\n// ...\n// --- Title ---\n//\nf(); // -----\n/**/', options)],
  invalid: [
    mended(
      '\n«// - - - - -»\n\t«/**#####*/»\n«////////»\n«/*******/»\n',
      '\n/********/\n\t/********/\n/********/\n/********/\n',
      options,
    ),
  ],
};
