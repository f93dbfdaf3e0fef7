import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('use A\\B; class C { use \\D; }')],
  invalid: [
    fixes(
      'use «\\»A;',
      'use A;',
      {},
      {
        phpcs: [
          'PSR12.Files.ImportStatement.LeadingSlash',
          'SlevomatCodingStandard.Namespaces.UseDoesNotStartWithBackslash.UseStartsWithBackslash',
          'Universal.UseStatements.NoLeadingBackslash.LeadingBackslashFound',
        ],
      },
    ),
    fixes('use «\\»A, «\\»B; use function «\\»c; use «\\»D\\{E};', 'use A, B; use function c; use D\\{E};'),
  ],
};
