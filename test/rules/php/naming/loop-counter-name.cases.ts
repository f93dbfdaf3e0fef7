import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      'for ($i = 0, $end = 9; $i < $end; ++$i) {} for ($node = $a; $node; $node = $node->next) {} for ($c = "a";; $c++) {}',
    ),
  ],
  invalid: [
    loud('for («$box» = 0; $box < 9; $box = $box + 2) {} for ($node = $top; $node; $node = $node->next) {}'),
    loud('for («$row» = 9; $row; $row--) for («$x» = 0;; $x += 2) {}'),
  ],
};
