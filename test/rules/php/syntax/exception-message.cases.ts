import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      "throw new A(); throw new A($b); throw new A('key'); throw new A('One, ' . 'two.'); throw new A('Failed: ' . $e->getMessage());",
    ),
    quiet("throw new A(sprintf('No \"%s\": ', $a) . $b); throw new A(sprintf('Failed: %s', $a)); throw $a;"),
  ],
  invalid: [
    loud("throw new A(«'No '» . $b . '.'); trigger_error(«\"»No $b.\");", {}, { messages: ['sprintf', 'sprintf'] }),
    loud(
      "throw new A(sprintf(«'no `%s` here'», $b));",
      {},
      { messages: ['capital, and end it with a full stop, and quote'] },
    ),
  ],
};
