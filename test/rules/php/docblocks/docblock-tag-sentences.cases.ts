import { doc } from '../../../support/docblock-cases.js';
import { passes, reports } from '../../../support/php-cases.js';

const F = 'function f($a) {}';

export default {
  valid: [
    passes(doc('@param Box $a Über', '  all.', 'phpcs:ignore A.B', '@throws Strike On', '  Mondays.') + F),
    passes(doc('@param Box $a') + F),
    passes(doc('@throws') + F),
  ],
  invalid: [
    reports(
      doc('«@param» Box $a first.', '«@throws» Strike On Mondays') + F,
      {},
      { messages: ['capital', 'full stop'] },
    ),
    reports(doc('«@param» Box $a First.', '', 'More', '«@throws» Strike on Mondays.') + F),
    reports(doc('«@param» array $a {', '  Options.', '  @type Box $b Any', '}') + F),
    reports(doc('«@throws» Strike', '  On Mondays.') + F, {}, { messages: ['when the exception'] }),
  ],
};
