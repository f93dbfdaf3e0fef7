import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet("\n$a .= 'b' . f(\n  1)\n    . 'c';\nreturn 'd'\n . 'e';"),
    quiet("\n$a = 'b'\n. 'c';", { underEquals: false }),
  ],
  invalid: [
    mended("\n\t$abc = 'a'\n  «.» 'b' «.» // why\n'c';", "\n\t$abc = 'a'\n\t     . 'b' // why\n\t     . 'c';"),
    mended("\nf('a' «.»\n  'b');", "\nf('a'\n  . 'b');"),
  ],
};
