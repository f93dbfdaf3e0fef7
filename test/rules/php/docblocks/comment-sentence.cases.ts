import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('\n// Scales report grams,\n// carriers want kilograms.\nweigh(); // Why?\n// Twice!\n'),
    passes('\n// $weight = 1;\nweigh(); // 20 grams\n'),
    passes('\nif ($a) {\n} // end if\n// phpcs:ignore Some.Thing\nweigh();\n'),
    passes(
      '\n$scale = function () {\n}; // end\n',
      {},
      { unlikePhpcs: 'Version 3 takes it for a label too, and WordPress runs on that.' },
    ),
  ],
  invalid: [
    reports('\n«// in grams.»\nweigh();\n«// élan.»\n'),
    reports('\n// Scales report grams,\n«// carriers want kilograms»\nweigh(); «// Twice:»\n'),
    reports('\n«// Above»\n// phpcs:ignore Some.Thing\n«// below.»\nweigh();'),
    reports('«// Title »?>\n<p>'),
  ],
};
