import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes("\n$a .= 'b' . f(\n  1)\n    . 'c';\nreturn 'd'\n . 'e';"),
    passes("\n$a = 'b'\n. 'c';", { underEquals: false }),
  ],
  invalid: [
    fixes("\n\t$abc = 'a'\n  «.» 'b' «.» // why\n'c';", "\n\t$abc = 'a'\n\t     . 'b' // why\n\t     . 'c';"),
    fixes("\nf('a' «.»\n  'b');", "\nf('a'\n  . 'b');"),
  ],
};
