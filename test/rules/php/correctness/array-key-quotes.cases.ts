import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('const b = 1; define(\'c\', 2); echo $a[LIMIT], $a[b], $a[c], $a[A::d], $a[true], "$a[e]";')],
  invalid: [reports('$a[«name»][«userId»] = 1;')],
};
