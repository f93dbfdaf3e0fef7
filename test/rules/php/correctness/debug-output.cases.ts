import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('print_r($a, TRUE); print_r($a, return: true); $o->var_dump($a); // var_dump($a);'),
    quiet('var_dump($a); //debug why\n//debug why\nprint_r($a);', { allowMarked: true }),
  ],
  invalid: [
    loud('«var_export»($a); echo var_export($a, true);'),
    loud('«var_dump»($a, true); «print_r»($a, false); «\\debug_print_backtrace»(); //debug why'),
    loud('f(); //debug why\n«var_dump»($a);', { allowMarked: true }),
  ],
};
