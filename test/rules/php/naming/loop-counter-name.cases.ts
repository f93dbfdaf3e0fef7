import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'for ($i = 0, $end = 9; $i < $end; ++$i) {} for ($node = $a; $node; $node = $node->next) {} for ($c = "a";; $c++) {}',
    ),
  ],
  invalid: [
    reports('for («$box» = 0; $box < 9; $box = $box + 2) {} for ($node = $top; $node; $node = $node->next) {}'),
    reports('for («$row» = 9; $row; $row--) for («$x» = 0;; $x += 2) {}'),
  ],
};
