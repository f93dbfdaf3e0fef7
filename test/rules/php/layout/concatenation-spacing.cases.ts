import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    {
      code: "<?php echo 'a'. // first\n    'b'.  /* second */\n    'c';",
      options: { spaces: 0 },
    },
    passes('$a   . $b\n    . $c; $a .= "$b.$c";'),
    passes(
      '$a . 1.5;',
      {},
      { unlikePhpcs: 'It asks to remove the space beside a number, which would make the dot a decimal point.' },
    ),
    passes('$a.$b\n    .$c;', { spaces: 0 }),
    passes(
      '1 . 2; $a. 2;',
      { spaces: 0 },
      { unlikePhpcs: 'It asks to remove the space beside a number, which would make the dot a decimal point.' },
    ),
  ],
  invalid: [
    fixes(
      '$a «.»\t$b «.»  // why\n$c;',
      '$a . $b . // why\n$c;',
      { exact: true, allowTabs: false, trailingComments: true },
      { tabWidth: 4 },
    ),
    fixes('<<<A\nb\nA\n«.»$c;', '<<<A\nb\nA.$c;', { spaces: 0, mayBreak: false }, { phpcs: [] }),
    fixes("'é'«.»$a «.»f();", "'é' . $a . f();"),
    fixes(
      '$a «.» $b «.» 2;',
      '$a.$b. 2;',
      { spaces: 0 },
      { phpcs: Array(2).fill('Squiz.Strings.ConcatenationSpacing.PaddingFound') },
    ),
    fixes('$a  «.» $b\n    «.» $c;', '$a . $b . $c;', { exact: true, mayBreak: false }),
  ],
};
