import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('[, $a, , $b,] = [1,   2,\n    3\n    , 4]; f(1,2); echo "a,b";'),
    passes('$a = [1,   // why\n    2];', { exact: true }),
  ],
  invalid: [
    fixes('$a = [1«,»2 «,» 3]; echo 1«,»2; global $b«,»$c;', '$a = [1, 2, 3]; echo 1, 2; global $b, $c;'),
    fixes('$a = [1«,»   2];', '$a = [1, 2];', { exact: true }),
  ],
};
