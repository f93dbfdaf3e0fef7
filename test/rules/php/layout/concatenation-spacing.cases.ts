import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    { code: "<?php echo 'a'. // first\n    'b'.  /* second */\n    'c';", options: { spaces: 0 } },
    quiet('$a   . $b\n    . 1.5; $a .= "$b.$c";'),
    quiet('$a.$b\n    .$c; 1 . 2; $a. 2;', { spaces: 0 }),
  ],
  invalid: [
    mended("'é'«.»$a «.»f();", "'é' . $a . f();"),
    mended(
      '$a «.» $b «.» 2;',
      '$a.$b. 2;',
      { spaces: 0 },
      { phpcs: Array(2).fill('Squiz.Strings.ConcatenationSpacing.PaddingFound') },
    ),
    mended('$a  «.» $b\n    «.» $c;', '$a . $b . $c;', { exact: true, mayBreak: false }),
  ],
};
