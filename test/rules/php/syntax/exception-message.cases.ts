import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      "throw new A(); throw new A($b); throw new A('key'); throw new A('One, ' . 'two.'); throw new A('Failed: ' . $e->getMessage());",
    ),
    passes("throw new A(sprintf('No \"%s\": ', $a) . $b); throw new A(sprintf('Failed: %s', $a)); throw $a;"),
  ],
  invalid: [
    reports("throw new A(«'No '» . $b . '.'); trigger_error(«\"»No $b.\");", {}, { messages: ['sprintf', 'sprintf'] }),
    reports(
      "throw new A(sprintf(«'no `%s` here'», $b));",
      {},
      { messages: ['capital, and end it with a full stop, and quote'] },
    ),
  ],
};
