import { loud, mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('// Top\n// One\nf(); // phpcs:ignore\n?><p><?php /* Note */ ?></p>')],
  invalid: [
    mended(
      '\nif ($a) { «// Why»\n\tf(); «/* Now */»\n}',
      '\n// Why\nif ($a) {\n\t/* Now */\n\tf();\n}',
      {},
      { phpcs: ['Squiz.Commenting.PostStatementComment.Found'] },
    ),
    loud(
      '\nif ($a) {\n} «// end if»\n«/* a */» f(«/* b */» 1);\nf(); «// no break»\n',
      {},
      { phpcs: ['Squiz.Commenting.PostStatementComment.Found'] },
    ),
    loud('\n$a = "x\ny"; «// Two lines»\nf(); «// EOF»'),
    loud('«// Top»\n', { afterOpenTag: false }),
  ],
};
