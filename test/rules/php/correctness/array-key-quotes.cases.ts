import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('const b = 1; define(\'c\', 2); echo $a[LIMIT], $a[b], $a[c], $a[A::d], $a[true], "$a[e]";')],
  invalid: [loud('$a[«name»][«userId»] = 1;')],
};
