import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('// Top\n// One\nf(); // phpcs:ignore\n?><p><?php /* Note */ ?></p>')],
  invalid: [
    reports('\n$a = 1; «// @codeCoverageIgnore»\n', { forTools: false }),
    fixes(
      '\nif ($a) { «// Why»\n\tf(); «/* Now */»\n}',
      '\n// Why\nif ($a) {\n\t/* Now */\n\tf();\n}',
      {},
      { phpcs: ['Squiz.Commenting.PostStatementComment.Found'] },
    ),
    reports(
      '\nif ($a) {\n} «// end if»\n«/* a */» f(«/* b */» 1);\nf(); «// no break»\n',
      {},
      { phpcs: ['Squiz.Commenting.PostStatementComment.Found'] },
    ),
    reports('\n$a = "x\ny"; «// Two lines»\nf(); «// EOF»'),
    reports('«// Top»\n', { afterOpenTag: false }),
  ],
};
