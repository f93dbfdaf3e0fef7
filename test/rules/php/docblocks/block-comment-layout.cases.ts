import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      '\n/*\n * Scales\n   * report.\n */\n\n/*\n    Grams:\n\n        - one\n*/\n\n/* phpcs:ignore Some.Thing */',
    ),
  ],
  invalid: [
    fixes('\nweigh(); «/* Twice. **/»\n', '\nweigh(); // Twice.\n'),
    reports('weigh(«/* twice */» 2);'),
    fixes('\n\t«/* One,»\n\t * two.\n\t */', '\n\t/*\n\t * One,\n\t * two.\n\t */'),
    fixes('\n«/*One,»\n    two.\n*/', '\n/*\n    One,\n    two.\n*/'),
    fixes('\n/*\n«\n»    One.\n*/', '\n/*\n    One.\n*/'),
    fixes('\n/*\n      «One,»\n  «two.»\n  «*/»', '\n/*\n    One,\n    two.\n*/'),
    fixes('\n/*\n«* One.»\n«*/»', '\n/*\n * One.\n */'),
    reports('\n/*\n    «one,»\n    «two. */»'),
  ],
};
