import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('print_r($a, TRUE); print_r($a, return: true); $o->var_dump($a); // var_dump($a);'),
    passes('var_dump($a); //debug why\n//debug why\nprint_r($a);', { allowMarked: true }),
  ],
  invalid: [
    reports('«var_export»($a); echo var_export($a, true);'),
    reports('«var_dump»($a, true); «print_r»($a, false); «\\debug_print_backtrace»(); //debug why'),
    reports('f(); //debug why\n«var_dump»($a);', { allowMarked: true }),
  ],
};
