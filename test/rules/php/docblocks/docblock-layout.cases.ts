import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'class A {\n/** @var int */\npublic $a;\n/**\n * @see b\n * @since 2\n *\n * @param int $a\n * @psalm-param 1 $a\n * @Route("/")\n */\nfunction a($a) {} }',
    ),
  ],
  invalid: [
    fixes('\n\t«/** Weighs. */»\n\tfunction f() {}', '\n\t/**\n\t * Weighs.\n\t */\n\tfunction f() {}'),
    fixes(
      '\n/**\n * @param int $a\n *\n * «@param» int $b Two\n *   lines\n * «@return» int\n */\nfunction f() {}',
      '\n/**\n * @param int $a\n * @param int $b Two\n *   lines\n *\n * @return int\n */\nfunction f() {}',
    ),
  ],
};
