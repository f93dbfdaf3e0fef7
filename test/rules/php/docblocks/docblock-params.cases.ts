import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      '/** @param int $a */ function f($a) {} /** {@inheritdoc} */ function g($a) {} function h($a) {} /** @param int $b */ function i() { func_get_args(); }',
    ),
    passes('/** @param int */ function f($a, $b) {}', { required: false, parts: ['type'] }),
  ],
  invalid: [
    reports(
      '/** «@param» int $old */ function f(«$new») {}',
      {},
      { messages: ['no parameter `$old`', 'Add a `@param`'] },
    ),
    reports(
      '/**\n * «@param» $a\n * «@param» int\n * @param int $c\n *   Third.\n */ function f($a, $b, $c) {}',
      { parts: ['type', 'variable', 'description'] },
      { messages: ['type and description', 'variable and description'] },
    ),
  ],
};
