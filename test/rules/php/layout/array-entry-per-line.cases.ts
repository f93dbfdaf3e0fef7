import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes("$a = [1, 2]; $b = ['a' => 1]; $c = [0 => 1, 1 => 2]; $d = ['a' => 1,\n'b' => 2];")],
  invalid: [fixes("\n$a = ['a' => 1, «'b'» => 2, C => 3];", "\n$a = ['a' => 1,\n      'b' => 2,\n      C => 3];")],
};
