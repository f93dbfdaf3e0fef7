import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('use A\\{B, C}; use function A\\{b, c}; use A\\{const D, const E};')],
  invalid: [
    fixes(
      '\n«use» A\\{const B, C as D, function e, F};',
      '\nuse A\\C as D;\nuse A\\F;\nuse function A\\e;\nuse const A\\B;',
      {},
      { phpcs: ['Universal.UseStatements.DisallowMixedGroupUse.Found'] },
    ),
    reports('«use» A\\{B, /* why */ function c};'),
  ],
};
