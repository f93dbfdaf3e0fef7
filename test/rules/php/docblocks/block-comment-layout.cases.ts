import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      '\n/*\n * Scales\n   * report.\n */\n\n/*\n    Grams:\n\n        - one\n*/\n\n/* phpcs:ignore Some.Thing */',
    ),
  ],
  invalid: [
    fixes('\nweigh(); «/* Twice. **/»\n', '\nweigh(); // Twice.\n'),
    fixes(
      '\nweigh(); «/* Twice. */»\n«/* Then pack. */»\n',
      '\nweigh(); // Twice.\n// Then pack.\n',
      {},
      { messages: ['runs into', 'of one line'] },
    ),
    reports(
      '\n«/* translators: %s: a town. */»\n// phpcs:ignore Some.Thing\n',
      {},
      { phpcs: ['Squiz.Commenting.BlockComment.NoNewLine'] },
    ),
    reports('weigh(«/* twice */» 2);'),
    fixes('\n\t«/* One,»\n\t * two.\n\t */', '\n\t/*\n\t * One,\n\t * two.\n\t */'),
    fixes('\n«/*One,»\n    two.\n*/', '\n/*\n    One,\n    two.\n*/'),
    fixes('\n/*\n«\n»    One.\n*/', '\n/*\n    One.\n*/'),
    fixes('\n/*\n      «One,»\n  «two.»\n  «*/»', '\n/*\n    One,\n    two.\n*/'),
    fixes('\n/*\n«* One.»\n«*/»', '\n/*\n * One.\n */'),
    reports('\n/*\n    «one,»\n    «two. */»'),
  ],
};
