import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      '\n/**\n * Reads\n * the scale.\n *\n * In grams.\n *\n * @a b\n *    c\n * @d\n *\n * @e\n */\n/**\n * @a\n */',
    ),
    passes('\n/**\n * Reads.\n *\n * @a\n *\n * phpcs:ignore Some.Thing\n *\n * @b\n */'),
  ],
  invalid: [
    fixes('\n\t«/**» «Reads.» «*/»', '\n\t/**\n\t * Reads.\n\t */'),
    fixes('\n/**\n *\n * «Reads.»\n *\n *\n * «In grams.»\n *\n «*/»', '\n/**\n * Reads.\n *\n * In grams.\n */'),
    fixes(
      '\n/**\n * Reads.\n * «@a b»\n * «@c d»\n *\n *\n * @e f\n */',
      '\n/**\n * Reads.\n *\n * @a b\n * @c d\n *\n * @e f\n */',
    ),
    reports('\n/**\n * «@Table(»\n *\n *\n * @Index)\n */'),
  ],
};
